// What a template has beside its drawing: a name, parameters and declarations of its own.
import { ChevronDown, ChevronRight, CopyPlus, Trash2 } from "lucide-react";
import { type ReactNode, useEffect, useRef } from "react";
import { tokenize } from "../../formats/timed/lexer.ts";
import { undo } from "../state/document.ts";
import { notify } from "../state/notices.ts";
import { useNetwork } from "../timed/store.ts";
import { CommitField } from "../widgets/CommitField.tsx";
import { IconButton } from "../widgets/IconButton.tsx";
import { addTemplate, nameProblem, removeTemplate, renameTemplate } from "./network-edits.ts";
import { editNetwork, editTemplate, setSheet, useSheet } from "./store.ts";
import { TextEditor } from "./TextEditor.tsx";

const withoutComments = (text: string): string =>
  tokenize(text)
    .filter(({ kind }) => kind === "comment")
    .reduceRight((rest, { start, end }) => rest.slice(0, start) + rest.slice(end), text);

/** A field has one line, in which a comment would swallow all that follows it. */
const oneLine = (text: string): string =>
  text.includes("\n") ? withoutComments(text).replace(/\s+/g, " ").trim() : text;

export function TemplateHeader({ index }: { index: number }): ReactNode {
  const network = useNetwork();
  const template = network.templates[index];
  const { showsLocals, wanted } = useSheet();
  const row = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const field = ["name", "parameters"].indexOf(wanted?.place.text ?? "");
    if (field < 0) return;
    const input = row.current!.querySelectorAll("input")[field];
    input.focus();
    input.setSelectionRange(wanted!.span?.start ?? 0, wanted!.span?.end ?? input.value.length);
    setSheet({ wanted: undefined });
  }, [wanted]);

  function rename(text: string): string | undefined {
    const problem = nameProblem(network, index, text.trim());
    if (!problem) editNetwork((now) => renameTemplate(now, index, text.trim()));
    return problem;
  }

  function remove(): void {
    editNetwork((now) => removeTemplate(now, index));
    notify({ severity: "info", title: `Deleted the template ${template.name}.`, action: { label: "Undo", run: undo } });
  }

  const Chevron = showsLocals ? ChevronDown : ChevronRight;
  return (
    <>
      <div ref={row} className="bar template-header">
        <CommitField label="Name of the template" value={template.name} onCommit={rename} />
        <span aria-hidden>(</span>
        <CommitField
          label="Parameters"
          placeholder="parameters"
          value={oneLine(template.parameters)}
          onCommit={(parameters) => void editTemplate((now) => ({ ...now, parameters }))}
        />
        <span aria-hidden>)</span>
        <button
          className="quiet locals"
          title="The template’s own clocks, variables and functions"
          aria-expanded={showsLocals}
          onClick={() => setSheet({ showsLocals: !showsLocals })}
        >
          <Chevron size={15} />
          Local
          <code className="ellipsis">{showsLocals ? "" : oneLine(template.declarations.slice(0, 2000))}</code>
        </button>
        <span className="grow" />
        <IconButton
          icon={CopyPlus}
          label="Duplicate the template"
          onClick={() => editNetwork((now) => addTemplate(now, template))}
        />
        <IconButton
          icon={Trash2}
          label="Delete the template"
          disabled={network.templates.length === 1}
          onClick={remove}
        />
      </div>
      {showsLocals && (
        <div
          className="local-declarations"
          style={{ height: 20 * (template.declarations.split("\n").length + 1) + 10 }}
        >
          <TextEditor place={{ text: "declarations", template: index }} label="Local declarations" example="clock x;" />
        </div>
      )}
    </>
  );
}
