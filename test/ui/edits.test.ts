import { expect, test } from "vitest";
import {
  addState,
  changeState,
  fragmentOf,
  insertFragment,
  placeStates,
  remove,
  setSuccessors,
  toggleInitial,
} from "../../src/ui/state/edits.ts";
import { carryMeaning, meaningOf } from "../../src/ui/state/meaning.ts";
import { drawing } from "../support/documents.ts";

const model = drawing({ "*s1": "p", s2: "q" }, "s1 s2, s2 s2, s2 s1");
const arrows = ({ transitions }) => transitions.map(({ from, to }) => `${from} ${to}`).join(", ");

test("new states count on, and only the first is initial", () => {
  expect(addState(model).states[2]).toMatchObject({ name: "s3", initial: false });
  expect(addState(drawing({}, "")).states[0]).toMatchObject({ name: "s0", initial: true });
});

test("transitions follow a state that is renamed, removed or copied", () => {
  expect(arrows(changeState(model, "s2", { name: "end" }))).toBe("s1 end, end end, end s1");
  expect(arrows(remove(model, { states: ["s1"], transitions: [] }))).toBe("s2 s2");
  expect(arrows(insertFragment(model, fragmentOf(model, ["s1", "s2"])))).toBe(
    "s1 s2, s2 s2, s2 s1, s3 s4, s4 s4, s4 s3",
  );
});

test("editing successors keeps the transitions that remain as they are", () => {
  const changed = setSuccessors(model, "s2", [{ to: "s1" }, { to: "s1", label: "again" }]);
  expect(changed.transitions).toEqual([
    model.transitions[0],
    model.transitions[2],
    { from: "s2", to: "s1", label: "again" },
  ]);
  expect(setSuccessors(model, "s2", [{ to: "s1" }, { to: "s2" }])).toBe(model);
});

test.each([
  ["a move", true, placeStates(model, new Map([["s1", { x: 5, y: 5 }]]))],
  ["an order", true, { ...model, order: ["q"] }],
  ["a label", false, changeState(model, "s1", { labels: [] })],
  ["an initial state", false, toggleInitial(model, ["s2"])],
  ["a transition", false, remove(model, { states: [], transitions: [1] })],
  ["fairness", false, { ...model, fairness: ["p"] }],
  ["dead ends", false, { ...model, deadEnds: "stop" }],
  ["the encoding", false, { ...model, encoding: "binary" }],
])("answers outlive %s: %s", (_, same, changed) => {
  carryMeaning(model, changed);
  expect(meaningOf(model) === meaningOf(changed)).toBe(same);
});
