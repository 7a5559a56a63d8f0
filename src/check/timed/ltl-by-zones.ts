// BMC can find a run of an LTL formula, but never show that there is none. Zones often can: a run of F (p ∧ G q), say, is
// also a maximal run that stays in q from a state with p. So if that goal has no run, the formula has none either.
import { type Formula, isPropositional, operandsOf } from "../../logic/formula.ts";
import type { TimedNetwork } from "../../model/timed/network.ts";
import type { Condition, Goal } from "../../model/timed/query.ts";
import { ALWAYS } from "../../model/timed/expression.ts";
import { initialState, satisfies } from "../../model/timed/state.ts";
import type { ZoneCounts, ZoneOutcome, ZoneSearch } from "./search.ts";

/** What every run of a formula must have, with negations pushed in. Whatever is left out makes it ask for less. */
type Need =
  { op: "now"; condition: Condition } | { op: "F" | "G"; operand: Need } | { op: "and" | "or"; operands: Need[] };

const NOTHING: Need = { op: "and", operands: [] };

const negated = (operand: Condition): Condition => ({ op: "not", operand });

function conditionOf(formula: Formula, atoms: readonly Condition[]): Condition {
  if (formula.op === "atom") return atoms[Number(formula.name.text)];
  const operands = operandsOf(formula).map((operand) => conditionOf(operand, atoms));
  const [p, q] = operands;
  const truth: Condition = { op: "discrete", expression: ALWAYS };
  if (formula.op === "and" || formula.op === "or") return { op: formula.op, operands };
  if (formula.op === "not") return negated(p);
  if (formula.op === "implies") return { op: "or", operands: [negated(p), q] };
  if (formula.op === "true" || formula.op === "false") return formula.op === "true" ? truth : negated(truth);
  const alike: Condition = {
    op: "or",
    operands: [operands, operands.map(negated)].map((operands) => ({ op: "and", operands })),
  };
  return formula.op === "iff" ? alike : negated(alike);
}

function needOf(formula: Formula, isTrue: boolean, atoms: readonly Condition[]): Need {
  if (isPropositional(formula)) {
    const condition = conditionOf(formula, atoms);
    return { op: "now", condition: isTrue ? condition : negated(condition) };
  }
  const need = (operand: Formula, isTrue: boolean) => needOf(operand, isTrue, atoms);
  const [p, q] = operandsOf(formula);
  switch (formula.op) {
    case "not":
      return need(p, !isTrue);
    case "and":
    case "or":
      return {
        op: (formula.op === "and") === isTrue ? "and" : "or",
        operands: formula.operands.map((operand) => need(operand, isTrue)),
      };
    case "implies":
      return { op: isTrue ? "or" : "and", operands: [need(p, !isTrue), need(q, isTrue)] };
    case "F":
    case "G":
      return { op: (formula.op === "F") === isTrue ? "F" : "G", operand: need(p, isTrue) };
    case "U":
    case "R":
      // p U q needs F q. p R q needs G q or F (p ∧ q). Each is the other's negation, over ¬p and ¬q.
      if ((formula.op === "U") === isTrue) return { op: "F", operand: need(q, isTrue) };
      return {
        op: "or",
        operands: [
          { op: "G", operand: need(q, isTrue) },
          { op: "F", operand: { op: "and", operands: [need(p, isTrue), need(q, isTrue)] } },
        ],
      };
    case "W":
      // p W q needs G p or F q, and its negation F (¬p ∧ ¬q).
      if (!isTrue) return { op: "F", operand: { op: "and", operands: [need(p, false), need(q, false)] } };
      return {
        op: "or",
        operands: [
          { op: "G", operand: need(p, true) },
          { op: "F", operand: need(q, true) },
        ],
      };
    default:
      return NOTHING;
  }
}

const conjunctsOf = (need: Need): Need[] => (need.op === "and" ? need.operands.flatMap(conjunctsOf) : [need]);

const operandsUnder = (op: "F" | "G", needs: readonly Need[]): Need[] =>
  needs.flatMap((need) => (need.op === op ? conjunctsOf(need.operand) : []));

/** What these need at every instant from now on. */
const keptBy = (needs: readonly Need[]): Need[] =>
  operandsUnder("G", needs).flatMap((need) => (need.op === "G" ? keptBy([need]) : need));

const conditionsIn = (needs: readonly Need[]): Condition[] =>
  needs.flatMap((need) => (need.op === "now" ? need.condition : []));

const allOf = (operands: readonly Condition[]): Condition => ({ op: "and", operands });

/** Ends with "none" only if the formula has no run. `search` is the zone search for other goals. */
export function* refuteByZones(
  network: TimedNetwork,
  { formula, atoms }: Extract<Goal, { kind: "ltl" }>,
  search: (goal: Goal) => ZoneSearch,
): ZoneSearch {
  const counts: ZoneCounts = { explored: 0, stored: 0 };
  let faulty: ZoneOutcome | undefined;

  function* hasNoRun(goal: Goal): Generator<ZoneCounts, boolean> {
    if (faulty) return false;
    const outcome = yield* search(goal);
    counts.explored += outcome.explored;
    counts.stored = Math.max(counts.stored, outcome.stored);
    if (outcome.kind === "fault") faulty = outcome;
    return outcome.kind === "none";
  }

  /** Whether no run meets the need: at its start, or else at any instant. It must also meet `keptBefore` from then on. */
  function* isUnmet(need: Need, atStart: boolean, keptBefore: readonly Need[]): Generator<ZoneCounts, boolean> {
    if (need.op === "or") {
      for (const operand of need.operands) if (!(yield* isUnmet(operand, atStart, keptBefore))) return false;
      return true;
    }
    const conjuncts = conjunctsOf(need);
    const keptFromHere = keptBy(conjuncts);
    const kept = [...keptBefore, ...keptFromHere];
    const [now, always] = [conditionsIn(conjuncts), conditionsIn(kept)];
    if (atStart && !satisfies(network, initialState(network), allOf(now))) return true;
    if (always.length > 0) {
      const within = allOf(always);
      if (yield* hasNoRun({ kind: "stay", after: atStart ? undefined : allOf(now), within })) return true;
      // With G F p as well as G q, a run stays in q from a state with p.
      for (const after of conditionsIn(operandsUnder("F", keptBefore)))
        if (yield* hasNoRun({ kind: "stay", after, within })) return true;
    } else if (now.length > 0 && !atStart && (yield* hasNoRun({ kind: "reach", target: allOf(now) }))) return true;

    for (const part of [...conjuncts, ...keptFromHere]) {
      if (part.op === "or" && (yield* isUnmet(part, atStart, kept))) return true;
      if (part.op === "F" && (yield* isUnmet(part.operand, false, kept))) return true;
    }
    return false;
  }

  if (yield* isUnmet(needOf(formula, true, atoms), true, [])) return { kind: "none", ...counts };
  const reason =
    "Zones prove an LTL formula only where it follows from what A[], A<> or --> can show, and refute none.";
  return { ...(faulty ?? { kind: "gave-up", reason }), ...counts };
}
