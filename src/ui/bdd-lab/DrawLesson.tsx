import type { ReactNode } from "react";
import * as v from "valibot";
import { labDiagramOfDrawn } from "../../formats/bdd-lab/from-drawn.ts";
import { freshName } from "../../formats/bdd-lab/functions.ts";
import { storedFields } from "../../formats/stored.ts";
import { BARE_TERMINALS, isDecision } from "../../formats/diagram/diagram.ts";
import { faultsOf } from "../../formats/diagram/faults.ts";
import { DrawnDiagramSchema } from "../../formats/diagram/schema.ts";
import { DiagramEditor } from "../diagram-editor/DiagramEditor.tsx";
import { Lesson, Panel, Remark } from "../lesson/Lesson.tsx";
import { useExportable } from "../state/exportables.ts";
import { CommitField } from "../widgets/CommitField.tsx";
import { labFigureOf } from "./lab-figure.ts";
import { labPictureOf } from "./lab-picture.ts";
import { SizedPanel } from "./SizedPanel.tsx";
import { editLab, useChoices } from "./store.ts";
import { useLabAnswer } from "./useLabAnswer.tsx";

const MAX_ROWS = 12;
const EXPORT_SPACE = { width: 600, height: 480 };

const isDistinct = (names: string[]): boolean => new Set(names).size === names.length;

const CHOICES = v.object({
  variables: v.fallback(v.pipe(v.array(v.string()), v.check(isDistinct)), ["a", "b", "c"]),
  drawing: v.fallback(DrawnDiagramSchema, BARE_TERMINALS),
  /** The function that the drawing last became. */
  name: v.fallback(v.string(), ""),
});

export default function DrawLesson(): ReactNode {
  const [{ variables, drawing, name }, choose] = useChoices("draw", CHOICES);
  const isFinished = faultsOf(drawing, variables).length === 0;
  const { answer, instead } = useLabAnswer("drawing", isFinished ? { drawing, variables } : undefined);
  useExportable(isFinished ? "Drawn diagram" : undefined, () =>
    labFigureOf(labPictureOf(labDiagramOfDrawn(drawing, variables), EXPORT_SPACE), {}),
  );
  const first = answer?.redundancies.at(0);

  /** A name that goes is replaced by the new one in its place, if there is one, and its nodes stay in their row. */
  function setVariables(text: string): string | undefined {
    const names: string[] = text.match(/[^\s,<]+/g) ?? [];
    if (names.length === 0 || names.length > MAX_ROWS) return `Name from 1 to ${MAX_ROWS} variables.`;
    if (!isDistinct(names)) return "Name each variable once.";
    const renamed = (old: string) => {
      const heir = names[variables.indexOf(old)];
      return names.includes(old) || heir === undefined || variables.includes(heir) ? old : heir;
    };
    const nodes = drawing.nodes.map((node) =>
      isDecision(node) ? { ...node, variable: renamed(node.variable) } : node,
    );
    const orphan = nodes.filter(isDecision).find(({ variable }) => !names.includes(variable));
    if (orphan) return `Delete the nodes of ${orphan.variable} first.`;
    choose({ variables: names, drawing: { nodes } });
    return undefined;
  }

  function reduce(): void {
    editLab((lab) => {
      const diagram = labDiagramOfDrawn(drawing, variables);
      const index = lab.functions.findIndex((other) => other.name === name && other.diagram);
      const taken = [...lab.functions, { name: "?", diagram }];
      const drawn = { name: index < 0 ? freshName({ ...lab, functions: taken }) : name, diagram };
      return {
        functions: index < 0 ? [...lab.functions, drawn] : lab.functions.with(index, drawn),
        lesson: "reduce",
        reduce: { ...storedFields(lab.reduce), of: drawn.name, asDrawn: true },
        draw: { ...storedFields(lab.draw), name: drawn.name },
      };
    });
  }

  const controls = (
    <>
      Variables
      <CommitField label="Variables" value={variables.join(", ")} onCommit={setVariables} />
      <button className="button primary" disabled={!isFinished} onClick={reduce}>
        Reduce it step by step
      </button>
    </>
  );
  const sentence = !isFinished
    ? "A finished diagram has one root, and two edges down from each node. It may have any number of terminals."
    : first
      ? `It is not reduced. ${first.message}`
      : answer && "It is reduced: no rule applies, so it is the only such diagram of its function in this order.";
  return (
    <Lesson title="Draw a diagram" controls={controls} footer={<Remark>{sentence}</Remark>}>
      <div style={{ display: "flex", flex: 2.4, minWidth: 420 }}>
        <DiagramEditor
          value={drawing}
          onChange={(drawing) => choose({ drawing })}
          variables={variables}
          marked={first?.nodes}
        />
      </div>
      {answer ? (
        <SizedPanel label="Reduced" shown={answer.reduced} />
      ) : (
        <Panel label="Reduced">
          {instead || <p className="placeholder">It is shown once the drawing is finished.</p>}
        </Panel>
      )}
    </Lesson>
  );
}
