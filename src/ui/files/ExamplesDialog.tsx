import "./files.css";
import { type ReactNode, useEffect, useState } from "react";
import type { GraphDocument } from "../../formats/graph/document.ts";
import { openDocument } from "../../formats/open.ts";
import { showDialog } from "../state/notices.ts";
import { Dialog } from "../widgets/Dialog.tsx";
import { fetchExample, openExample } from "./actions.ts";
import { Thumbnail } from "./Thumbnail.tsx";

/** The files of public/examples, in the order of a course. */
const EXAMPLES = [
  "starter",
  "traffic-light",
  "counter",
  "dead-end",
  "mutex-starving",
  "mutex-queue",
  "oven",
  "oven-fair",
];

export function ExamplesDialog(): ReactNode {
  return (
    <Dialog title="Examples">
      <ul className="cards">
        {EXAMPLES.map((name) => (
          <Example key={name} name={name} />
        ))}
      </ul>
    </Dialog>
  );
}

function Example({ name }: { name: string }): ReactNode {
  const [example, setExample] = useState<GraphDocument>();
  useEffect(() => {
    // If this fails the card keeps its file's name, and choosing it gives the cause.
    fetchExample(name).then(
      (bytes) => setExample(openDocument(bytes).graph?.document),
      () => {},
    );
  }, [name]);

  return (
    <li>
      <button className="card" onClick={() => void openExample(name).then(() => showDialog())}>
        <Thumbnail graph={example} />
        <span>
          <strong>{example?.title ?? name}</strong>
          <span className="muted">{example?.description}</span>
        </span>
      </button>
    </li>
  );
}
