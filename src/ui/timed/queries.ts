// The query in the box, and how it becomes one of the document's.
import type { TimedCalls } from "../../engine/timed/answers.ts";
import { askingIn, type TimedDocument, type TimedQuery } from "../../formats/timed/document.ts";
import { applyFix, type Fix, isError } from "../../logic/diagnostic.ts";
import { editQuietly } from "../state/document.ts";
import { modelOf } from "../state/meaning.ts";
import { editNetwork } from "../timed-editor/store.ts";
import { resume } from "./checks.ts";
import { currentNetwork, shownQueryOf, type TimedStore, useNetwork, useTimedStore } from "./store.ts";

const { getState, setState } = useTimedStore;

type Reading = TimedCalls["read"]["answer"];

const readingIn = ({ reading, draft }: TimedStore, document: TimedDocument): Reading | undefined =>
  reading?.query === draft && reading.model === modelOf(document) ? reading : undefined;

/** Undefined until the worker has read the draft. */
export function useReading(): Reading | undefined {
  const document = useNetwork();
  return useTimedStore((store) => readingIn(store, document));
}

export const isWrong = (reading?: Reading): boolean =>
  reading?.diagnostics.some((diagnostic) => isError(diagnostic) && "query" in diagnostic.place) ?? false;

export function showQuery(index: number): void {
  const document = currentNetwork();
  editQuietly(() => (document.shownQuery === index ? document : { ...document, shownQuery: index }));
  setState({ draft: shownQueryOf(currentNetwork()), editing: undefined, tab: "run" });
  resume();
}

export function changeQuery(index: number, change: Partial<TimedQuery>): void {
  editNetwork((document) => ({
    ...document,
    queries: document.queries.with(index, { ...document.queries[index], ...change }),
  }));
}

export function addHeading(): void {
  editNetwork((document) => ({ ...document, queries: [...document.queries, { formula: "", comment: "Heading" }] }));
}

export function removeQuery(index: number): void {
  setState({ editing: undefined });
  editNetwork((document) => {
    const queries = document.queries.toSpliced(index, 1);
    const near = document.shownQuery - (index < document.shownQuery ? 1 : 0);
    const asking = askingIn(queries);
    return { ...document, queries, shownQuery: asking.find((i) => i >= near) ?? asking.at(-1) ?? 0 };
  });
}

/** Shows the draft's result, after adding it to the queries or putting it in the place of the one being edited. */
export function checkDraft(): void {
  const [document, store] = [currentNetwork(), getState()];
  const { queries, shownQuery } = document;
  const [formula, reading] = [store.draft.trim(), readingIn(store, document)];
  // The box shows a line break as a space.
  const isSame = (query?: TimedQuery) =>
    query?.formula.trim().replace(/[\r\n]/g, " ") === formula.replace(/[\r\n]/g, " ");
  if (formula === "") return;
  if (isSame(queries[shownQuery])) return showQuery(shownQuery);
  if (store.editing === undefined && queries.some(isSame)) return showQuery(queries.findIndex(isSame));
  if (!reading) return setState({ submitted: store.draft });
  if (isWrong(reading)) return;

  const index = store.editing ?? queries.length;
  if (index < queries.length) changeQuery(index, { formula });
  else editNetwork(() => ({ ...document, queries: [...queries, { formula, comment: "" }], shownQuery: index }));
  showQuery(index);
}

useTimedStore.subscribe(({ reading, submitted, draft }, before) => {
  if (reading === before.reading || submitted === undefined || reading?.query !== submitted) return;
  setState({ submitted: undefined });
  if (draft === submitted) checkDraft();
});

/** A fix to a query of the document corrects it there, so that the slip does not stay in the list. */
export function fixDraft(fix: Fix): void {
  const [document, { draft }] = [currentNetwork(), getState()];
  const fixed = applyFix(draft, fix);
  if (draft.trim() === shownQueryOf(document)) changeQuery(document.shownQuery, { formula: fixed.trim() });
  else setState({ draft: fixed });
}
