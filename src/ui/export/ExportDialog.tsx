import "./export.css";
import { type ReactNode, useEffect, useMemo, useState } from "react";
import { create } from "zustand";
import { isTimed } from "../../formats/document.ts";
import { writeSvg } from "../../formats/figure/svg.ts";
import { hasBoxedCodes } from "../../formats/latex/text.ts";
import { download } from "../files/actions.ts";
import { currentDocument, useIsProgram } from "../state/document.ts";
import { type Content, type Offer, useExportables } from "../state/exportables.ts";
import { useFace } from "../state/mode.ts";
import { timedOffers } from "../timed/offers.ts";
import { Dialog } from "../widgets/Dialog.tsx";
import { Segmented } from "../widgets/Segmented.tsx";
import { fileOf, type Format, FORMATS, pngOf, svgAddress } from "./files.ts";
import { checkOffers } from "./offers.ts";

/** Somebody who makes slides wants the same format each time. */
const useChoice = create<{ format: Format; isWhole: boolean }>(() => ({ format: "SVG", isWhole: false }));

export default function ExportDialog(): ReactNode {
  const isChecking = useFace() === "check";
  const isProgram = useIsProgram();
  const [pictures] = useState(() => useExportables.getState().all);
  const [offers] = useState(() => [
    ...pictures,
    ...(isChecking ? (isTimed(currentDocument()) ? timedOffers() : checkOffers()) : []),
  ]);
  // Asked for from within another dialog, it is about the picture there, which came last.
  const [chosen, choose] = useState(() =>
    document.querySelector("dialog[open]") ? Math.max(0, pictures.length - 1) : 0,
  );
  const [made, setMade] = useState<{ offer: Offer; content?: Content; problem?: string }>();
  const offer = offers.at(chosen);
  useEffect(() => {
    let isWanted = true;
    if (offer)
      (async () => offer.make())().then(
        (content) => isWanted && setMade({ offer, content }),
        (error: Error) => isWanted && setMade({ offer, problem: error.message }),
      );
    return () => void (isWanted = false);
  }, [offer]);

  if (!offer) return <Dialog title="Export">There is nothing to export yet. Draw a model, or check a formula.</Dialog>;
  const current = made?.offer === offer ? made : undefined;
  return (
    <Dialog title="Export" large>
      <Segmented
        label="What to export"
        value={chosen}
        options={offers.map(({ name }, i) => [i, name])}
        onChange={choose}
      />
      {current?.content ? (
        <Result key={chosen} name={offer.name} content={current.content} />
      ) : (
        <p className="placeholder">{current ? `This could not be exported. ${current.problem}` : "Working…"}</p>
      )}
      {isChecking && isProgram && pictures.length === 0 && (
        <p className="muted">To export the program’s state graph, show it with “Graph” first.</p>
      )}
    </Dialog>
  );
}

function Result({ name, content }: { name: string; content: Content }): ReactNode {
  const { format: wanted, isWhole } = useChoice();
  const [outcome, setOutcome] = useState<{ of: unknown; text: string }>();
  const figure = "nodes" in content ? content : undefined;
  const formats = FORMATS.filter((format) => format !== "DOT" || figure?.kind !== "chart");
  const format = formats.includes(wanted) ? wanted : "SVG";
  const file = useMemo(() => fileOf(content, format, isWhole, name), [content, format, isWhole, name]);
  const preview = useMemo(() => figure && svgAddress(writeSvg(figure, name)), [figure, name]);
  const { text, ending } = file;
  const report = (text: string) => setOutcome({ of: file, text });

  async function copy(): Promise<void> {
    try {
      if (ending === "png") await navigator.clipboard.write([new ClipboardItem({ "image/png": pngOf(text) })]);
      else await navigator.clipboard.writeText(text);
      report("It is on your clipboard.");
    } catch {
      report("The browser did not allow copying. Use Download.");
    }
  }

  async function save(): Promise<void> {
    const title = `${currentDocument().title?.slice(0, 40) ?? ""} ${name}`;
    try {
      download({ title }, ending, ending === "png" ? await pngOf(text) : text);
    } catch (error) {
      report((error as Error).message);
    }
  }

  const notes = [
    content.note,
    ending === "tex" &&
      hasBoxedCodes(text) &&
      "Characters that pdflatex has no font for are shown as their Unicode numbers.",
    ending === "dot" && "dot makes its own layout, and neato -n keeps this one.",
  ];
  return (
    <>
      <div className="export-preview">
        {preview && (
          <div className="paper">
            <img src={preview} alt={`Preview: ${name}`} />
          </div>
        )}
        {ending !== "svg" && ending !== "png" && (
          <textarea className="field" aria-label="Source" readOnly wrap="off" value={text} />
        )}
      </div>
      <div className="bar export-bar">
        {figure && (
          <Segmented
            label="Format"
            value={format}
            options={formats.map((format) => [format, format])}
            onChange={(format) => useChoice.setState({ format })}
          />
        )}
        {ending === "tex" && (
          <label className="bar">
            <input type="checkbox" checked={isWhole} onChange={() => useChoice.setState({ isWhole: !isWhole })} />
            Whole LaTeX document
          </label>
        )}
        <p className="muted grow" role="status">
          {outcome?.of === file ? outcome.text : notes.filter(Boolean).join(" ")}
        </p>
        <button className="button" onClick={() => void copy()}>
          Copy
        </button>
        <button className="button primary" onClick={() => void save()}>
          Download
        </button>
      </div>
    </>
  );
}
