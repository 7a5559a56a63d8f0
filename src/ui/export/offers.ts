// What can be exported now: the pictures that have offered themselves, and what the Check view shows.
import type { ExplainedAnswer, View } from "../../engine/answers.ts";
import { isSmv, type UntimedDocument } from "../../formats/document.ts";
import type { GraphDocument } from "../../formats/graph/document.ts";
import { type Labelling, latexFormulas, latexLabelling, latexStateTable } from "../../formats/latex/documents.ts";
import { type Formula, subformulasOf } from "../../logic/formula.ts";
import { printFormula } from "../../logic/print.ts";
import { plural } from "../../logic/wording.ts";
import { ask } from "../checking/errands.ts";
import { currentHighlight } from "../checking/highlight.ts";
import { answerIn, formulasOf, type Results, resultsFor, useResultsStore } from "../checking/results.ts";
import { numbered } from "../checking/SubjectName.tsx";
import { useEditor } from "../graph-editor/editor-state.ts";
import { automaticPositions, lacksPositions, missingPositions, savedPositions } from "../graph-editor/placement.ts";
import { isDrawnWhole, neighbourhoodOf, sceneOf } from "../graph-editor/scene.ts";
import { graphFigure } from "../graph-picture/graph-figure.ts";
import { currentDocument, shownFormulaOf, untimedOf } from "../state/document.ts";
import type { Latex, Offer } from "../state/exportables.ts";
import { bddFigure } from "./bdd-figure.ts";
import { drawingTraceFigure, programTraceFigure } from "./trace-figure.ts";

/** Beyond this, a table is of no use on paper. */
const MAX_TABLE_STATES = 1000;

export function checkOffers(): Offer[] {
  const document = untimedOf(currentDocument());
  const store = useResultsStore.getState();
  const results = resultsFor(document, store);
  const answer = answerIn(results, document);
  const [view, trace] = [results?.view, answer?.trace];
  const highlight = currentHighlight();
  const drawing = !isSmv(document) && document.states.length > 0 ? document : undefined;
  const listed = drawing && drawing.states.length <= MAX_TABLE_STATES ? drawing : undefined;
  const texts = formulasOf(document, store.outline);

  const offers: (Offer | false | undefined)[] = [
    drawing && {
      name: "Graph",
      make: async () => graphFigure(sceneOf(drawing, await positionsOf(drawing)), { drawing, highlight }),
    },
    view && { name: "BDD", make: () => bddFigure(view, results!.encoding.bits, highlight.paths) },
    trace && {
      name: "Trace",
      make: () => (drawing ? drawingTraceFigure(trace, drawing) : programTraceFigure(trace, results!.columns)),
    },
    results && { name: "Formulas", make: () => formulasIn(texts, results) },
    listed && answer?.counts && { name: "Labelling table", make: () => labellingOf(listed, answer) },
    listed && { name: "State table", make: () => ({ latex: latexStateTable(listed) }) },
  ];
  return offers.filter((offer) => offer !== undefined && offer !== false);
}

async function positionsOf(drawing: GraphDocument): ReturnType<typeof missingPositions> {
  if (isDrawnWhole(drawing))
    return new Map([...savedPositions(drawing), ...(lacksPositions(drawing) ? await missingPositions(drawing) : [])]);
  const { excerpt } = useEditor.getState();
  const first = drawing.states.find(({ initial }) => initial) ?? drawing.states[0];
  return excerpt ? new Map(excerpt) : automaticPositions(drawing, neighbourhoodOf(drawing, first.name));
}

function formulasIn(texts: readonly string[], { answers }: Results): Latex {
  const formulas = texts.flatMap((text) => answers.get(text)?.formula ?? []);
  const missing = texts.length - formulas.length;
  const note = `Left out ${plural(missing, "formula")}: with a mistake, not yet checked, or a COMPUTE.`;
  return { latex: latexFormulas(formulas), note: missing > 0 ? note : undefined };
}

/** Each formula after its parts, as the labelling algorithm takes them. */
const insideOut = (formula: Formula): Formula[] => [...subformulasOf(formula).flatMap(insideOut), formula];

async function labellingOf(drawing: GraphDocument, { formula: whole, counts }: ExplainedAnswer): Promise<Latex> {
  const numbers = new Map(numbered(whole!).map((formula, i) => [formula, i]));
  const ofStates = insideOut(whole!).filter((formula) => counts![numbers.get(formula)!] !== undefined);
  const distinct = new Map(ofStates.map((formula) => [printFormula(formula), formula]));
  const rows: Labelling["rows"] = await Promise.all(
    [...distinct.values()].map(async (formula) => {
      const view = await viewOf(drawing, numbers.get(formula)!);
      if (!view) throw new Error("The BDDs outgrew their limit.");
      return { formula, holdsIn: new Set(view.states) };
    }),
  );
  return { latex: latexLabelling({ states: drawing.states.map(({ name }) => name), rows }) };
}

function viewOf(document: UntimedDocument, subformula: number): Promise<View | undefined> {
  const { order, dontCares } = document;
  const subject = { formula: shownFormulaOf(document)!, subformula };
  return new Promise((resolve) => ask("view", { subject, order, dontCares, unfolded: [], quick: true }, resolve));
}
