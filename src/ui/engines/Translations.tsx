import { type ReactNode, useState } from "react";
import type { ExportOptions } from "../../engine/export.ts";
import { writeDocument } from "../../formats/document.ts";
import { engineOf } from "../../formats/engine-choice.ts";
import { download } from "../files/actions.ts";
import { shownFormulaOf, useDocument } from "../state/document.ts";
import { showDialog } from "../state/notices.ts";
import { BoundField } from "./BoundField.tsx";
import { useSatWork } from "./sat-client.ts";

async function openStep(): Promise<void> {
  showDialog(undefined);
  await (await import("../sat-lab/bring.ts")).bringBmcStep();
}

/** The model as a file for another model checker or SAT solver. */
export function Translations(): ReactNode {
  const document = useDocument((store) => store.document);
  const shown = shownFormulaOf(document);
  const [bound, setBound] = useState(engineOf(document).bound);
  const [options, setOptions] = useState<ExportOptions>();
  const [notes, setNotes] = useState<string[]>([]);
  useSatWork(options, async (client, isWanted) => {
    if (!options) return;
    setNotes(["Writing…"]);
    try {
      const { bytes, diagnostics } = await client.call("translate", { source: writeDocument(document), options });
      if (bytes) download(document, options.format, new Blob([bytes as Uint8Array<ArrayBuffer>]));
      const told = diagnostics.filter(({ severity, code }) => severity === "error" || code === "not-exported");
      setNotes([bytes ? "Saved." : "Nothing was saved.", ...told.map(({ message }) => message)]);
    } catch (error) {
      if (isWanted()) setNotes([(error as Error).message]);
    }
  });

  return (
    <>
      <h3>AIGER</h3>
      <p>The model as a circuit, with a bad state for each formula that the SAT engines take.</p>
      <div className="bar">
        <button className="button" onClick={() => setOptions({ format: "aig" })}>
          Save binary .aig
        </button>
        <button className="button" onClick={() => setOptions({ format: "aag" })}>
          Save ASCII .aag
        </button>
      </div>
      <h3>DIMACS</h3>
      <p>Clauses that are satisfiable if the shown formula has a counterexample within the bound.</p>
      <div className="bar">
        <span aria-hidden>Bound</span>
        <BoundField bound={bound} placeholder="30" onChange={setBound} />
        <button
          className="button"
          disabled={shown === undefined}
          onClick={() => setOptions({ format: "cnf", formulas: [shown!], bound })}
        >
          Save .cnf
        </button>
        <button className="link" onClick={() => void openStep()}>
          Open the first step in the SAT lab
        </button>
      </div>
      <p role="status" className="muted">
        {notes.join(" ")}
      </p>
    </>
  );
}
