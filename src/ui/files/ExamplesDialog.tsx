import "./files.css";
import { type ReactNode, useEffect, useState } from "react";
import type { LabDocument } from "../../formats/document.ts";
import { openDocument } from "../../formats/open.ts";
import { COURSE, lessonFile } from "../exercise/course.ts";
import { showDialog } from "../state/notices.ts";
import { Dialog } from "../widgets/Dialog.tsx";
import { Segmented } from "../widgets/Segmented.tsx";
import { useIsExercise, useIsProgram, useIsTimed } from "../state/document.ts";
import { fetchExample } from "../host/site.ts";
import { newProgram, newTimedModel, openExample } from "./actions.ts";
import { Thumbnail } from "./Thumbnail.tsx";

/** The files of public/examples, in the order of a course. */
const EXAMPLES = {
  drawings: "starter traffic-light counter dead-end mutex-starving mutex-queue oven oven-fair linear-time"
    .split(" ")
    .map((name) => `${name}.kripke.json`),
  programs: "request-busy counter inverter-ring mutex semaphore ferryman philosophers"
    .split(" ")
    .map((name) => `smv/${name}.smv`)
    .concat("engines/multiplier.kripke.json", "engines/long-counter.kripke.json"),
  timed: "light-switch train-gate fischer fischer-broken".split(" ").map((name) => `timed-${name}.kripke.json`),
  course: COURSE.map(lessonFile),
};

const KINDS = [
  ["drawings", "Drawings"],
  ["programs", "SMV programs"],
  ["timed", "Real time"],
  ["course", "Guided course"],
] as const;

export function ExamplesDialog(): ReactNode {
  const [isExercise, isProgram, isTimed] = [useIsExercise(), useIsProgram(), useIsTimed()];
  const [kind, setKind] = useState<keyof typeof EXAMPLES>(
    isExercise ? "course" : isProgram ? "programs" : isTimed ? "timed" : "drawings",
  );
  return (
    <Dialog title="Examples">
      <div className="bar">
        <Segmented label="Kind of model" value={kind} options={KINDS} onChange={setKind} />
        <span className="grow" />
        {kind === "programs" && (
          <button className="link" onClick={() => (showDialog(), newProgram())}>
            Write your own
          </button>
        )}
        {kind === "timed" && (
          <button className="link" onClick={() => void newTimedModel().then(() => showDialog())}>
            Draw your own
          </button>
        )}
      </div>
      <ul className="cards">
        {EXAMPLES[kind].map((file, i) => (
          <Example key={file} file={file} number={kind === "course" ? i + 1 : undefined} />
        ))}
      </ul>
    </Dialog>
  );
}

/** A program's first two lines are comments with its title and its description. */
function read(bytes: Uint8Array): LabDocument | undefined {
  const { graph, smv, timed } = openDocument(bytes);
  const [title, description] = smv?.document.program.split("\n").map((line) => line.replace(/^-- /, "")) ?? [];
  return smv ? { ...smv.document, title, description } : (timed ?? graph)?.document;
}

function Example({ file, number }: { file: string; number?: number }): ReactNode {
  const [example, setExample] = useState<LabDocument>();
  useEffect(() => {
    // If this fails the card keeps its file's name, and choosing it gives the cause.
    fetchExample(file).then(
      (bytes) => setExample(read(bytes)),
      () => {},
    );
  }, [file]);

  return (
    <li>
      <button className="card" onClick={() => void openExample(file, example?.title).then(() => showDialog())}>
        {number ? <b className="lesson-number">{number}</b> : <Thumbnail model={example} />}
        <span>
          <strong>{example?.title ?? file}</strong>
          <span className="muted">{example?.description}</span>
        </span>
      </button>
    </li>
  );
}
