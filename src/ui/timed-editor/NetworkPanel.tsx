// The left half of the screen for a timed model: a tab for each template, and one for the declarations and the system.
import "./timed-editor.css";
import { FileCode2, Plus } from "lucide-react";
import { type KeyboardEvent, type ReactNode, useEffect, useEffectEvent, useRef } from "react";
import { isError } from "../../logic/diagnostic.ts";
import { History } from "../app/ModelBar.tsx";
import { saveForUppaal } from "../files/actions.ts";
import { useDocument } from "../state/document.ts";
import { focusProcess, useFocusedProcess, useLingeringOutline, useNetwork, useShownStep } from "../timed/store.ts";
import { IconButton } from "../widgets/IconButton.tsx";
import { placeMissing } from "./arranging.ts";
import { addTemplate } from "./network-edits.ts";
import { NetworkProblems } from "./NetworkProblems.tsx";
import { revealPlace } from "./reveal.ts";
import { stepIn } from "./shown-step.ts";
import { editNetwork, setSheet, showTemplate, useSheet } from "./store.ts";
import { TemplateEditor } from "./TemplateEditor.tsx";
import { TemplateHeader } from "./TemplateHeader.tsx";
import { TextEditor } from "./TextEditor.tsx";

/** `tools` go in the bar, and `children` beneath the editor. */
export default function NetworkPanel({ tools, children }: { tools?: ReactNode; children?: ReactNode }): ReactNode {
  const { templates, description } = useNetwork();
  const shown = useSheet(({ showsDeclarations, template }) =>
    showsDeclarations || !templates[template] ? undefined : template,
  );
  const opening = useDocument((store) => store.opening);
  useEffect(() => void placeMissing(), [opening]);
  const process = useFocusedProcess();
  const focused = useLingeringOutline()?.names?.processes[process ?? -1]?.template;
  const showFocused = useEffectEvent(() => focused !== undefined && showTemplate(focused));
  useEffect(() => void showFocused(), [process]);

  function add(): void {
    editNetwork((network) => addTemplate(network));
    revealPlace({ text: "name", template: templates.length });
  }

  return (
    <section className="model-panel network-panel" aria-label="Model">
      <div className="bar model-bar">
        <Tabs shown={shown} />
        <IconButton icon={Plus} label="Add a template" onClick={add} />
        <span className="grow" />
        {tools}
        <IconButton icon={FileCode2} label="Save as UPPAAL XML" captioned="XML" onClick={() => void saveForUppaal()} />
        <History />
      </div>
      {description && (
        <p className="description" title={description}>
          {description}
        </p>
      )}
      {shown === undefined ? (
        <div className="declarations">
          <h2 className="heading">Shared declarations</h2>
          <TextEditor place={{ text: "declarations" }} label="Shared declarations" example="chan go;" />
          <h2 className="heading">System</h2>
          <TextEditor place={{ text: "system" }} label="System" example="system P, Q;" />
        </div>
      ) : (
        <>
          <TemplateHeader key={shown} index={shown} />
          <TemplateEditor index={shown} />
        </>
      )}
      <NetworkProblems />
      {children}
    </section>
  );
}

function turnTo(template?: number): void {
  focusProcess(undefined);
  if (template === undefined) setSheet({ showsDeclarations: true });
  else showTemplate(template);
}

/** A tab is marked if its part has an error, or a process of it has just moved. */
function Tabs({ shown }: { shown?: number }): ReactNode {
  const { templates } = useNetwork();
  const step = useShownStep();
  const places = (useLingeringOutline()?.diagnostics ?? []).filter(isError).map(({ place }) => place);
  const faulty = places.flatMap((place) =>
    "query" in place ? [] : ["template" in place ? place.template : undefined],
  );
  const list = useRef<HTMLDivElement>(null);
  useEffect(
    () =>
      void list.current!.querySelector("[aria-selected=true]")?.scrollIntoView({ block: "nearest", inline: "nearest" }),
    [shown],
  );

  function onKeyDown({ key, target }: KeyboardEvent): void {
    const by = { ArrowLeft: -1, ArrowRight: 1 }[key];
    const tabs = [...list.current!.querySelectorAll("button")];
    const next = by ? tabs.at((tabs.indexOf(target as HTMLButtonElement) + by) % tabs.length) : undefined;
    next?.focus();
    next?.click();
  }

  return (
    <div ref={list} className="segmented" role="tablist" aria-label="Part of the model" onKeyDown={onKeyDown}>
      {[undefined, ...templates.keys()].map((template) => (
        <button
          key={template ?? "declarations"}
          role="tab"
          aria-selected={template === shown}
          tabIndex={template === shown ? 0 : -1}
          onClick={() => turnTo(template)}
          onDoubleClick={() => template !== undefined && revealPlace({ text: "name", template })}
        >
          {template === undefined ? "Declarations" : templates[template].name || "Unnamed"}
          {faulty.includes(template) && (
            <span className="tab-mark faulty" role="img" aria-label="has an error">
              !
            </span>
          )}
          {step && template !== undefined && (
            <span
              className="tab-mark moved"
              title="Has just moved"
              aria-hidden
              data-on={stepIn(step, template).taken.length > 0}
            />
          )}
        </button>
      ))}
    </div>
  );
}
