// The formula for one bound, as a script of SMT-LIB 2.6.
import { FALSE, isNegated, type Literal, nodeOf, not, TRUE } from "../../../model/circuit.ts";
import { conjunctsOf } from "../../../model/shapes.ts";
import type { TimedNetwork } from "../../../model/timed/network.ts";
import type { Goal } from "../../../model/timed/query.ts";
import type { Inequality } from "../../../smt/inequality.ts";
import type { Encoding } from "../search.ts";
import { EncodingLimit, type SmtFormula } from "./formula.ts";
import { UnrolledNetwork } from "./unrolled.ts";

/** It is satisfiable just if the encoding has a run of the goal with exactly so many steps. */
export function boundAsSmtLib(
  network: TimedNetwork,
  goal: Goal,
  encoding: Encoding,
  bound: number,
): { text: string } | { reason: string } {
  try {
    const unrolled = new UnrolledNetwork(network, goal, encoding);
    for (let i = 0; i < bound; i++) unrolled.addStep();
    unrolled.formula.require(unrolled.ending().isMet);
    const comment = [
      `; A run of exactly ${bound} ${bound === 1 ? "step" : "steps"} of a network of timed automata. Written by Kripke Lab.`,
      "; name@i belongs to state i, or to the step that leaves it. T is a switch, and T_delta a delay.",
      "; z is minus the time, and a clock's value is its offset minus z.",
      ...(network.ticksPerUnit === 1 ? [] : [`; One unit of the model's time is ${network.ticksPerUnit} here.`]),
    ];
    return { text: [...comment, ...scriptOf(unrolled.formula), ""].join("\n") };
  } catch (error) {
    if (error instanceof EncodingLimit) return { reason: error.message };
    throw error;
  }
}

const MAX_DEPTH = 12;

const numeral = (value: number): string => (value < 0 ? `(- ${-value})` : String(value));

const applied = (operator: string, operands: readonly string[]): string =>
  operands.length === 1 ? operands[0] : `(${operator} ${operands.join(" ")})`;

const isDifference = ({ terms }: Inequality): boolean => terms.length === 2 && terms[0][0] === 1 && terms[1][0] === -1;

/** A quoted symbol cannot have | or \, and one that begins with @ or . is the solver's. */
function symbolMaker(): (name: string) => string {
  const taken = new Set<string>();
  return (name) => {
    let safe = name.replace(/[^ -~]|[|\\]|^[@.]/gu, "_");
    while (taken.has(safe)) safe += "'";
    taken.add(safe);
    return `|${safe}|`;
  };
}

function scriptOf({ circuit, assertions, reals, names, atoms }: SmtFormula): string[] {
  const symbolFor = symbolMaker();
  const realSymbols = reals.map(symbolFor);
  const lines = realSymbols.map((symbol) => `(declare-const ${symbol} Real)`);
  let logic = "QF_RDL";

  function inequalityText(inequality: Inequality): string {
    const { terms, bound, isStrict } = inequality;
    if (!isDifference(inequality)) logic = "QF_LRA";
    const sum = isDifference(inequality)
      ? applied(
          "-",
          terms.map(([, real]) => realSymbols[real]),
        )
      : applied(
          "+",
          terms.map(([factor, real]) =>
            factor === 1 ? realSymbols[real] : `(* ${numeral(factor)} ${realSymbols[real]})`,
          ),
        );
    return `(${isStrict ? "<" : "<="} ${sum} ${numeral(bound)})`;
  }

  // A gate is written where it is used, unless it has a name, or is used twice, or would be nested too deeply to read.
  const roots = assertions.flatMap((assertion) => ("clause" in assertion ? assertion.clause : assertion.condition));
  const gates = circuit.cone(roots);
  const uses = new Uint32Array(circuit.size);
  for (const literal of [...roots, ...gates.flatMap((gate) => [circuit.left(gate), circuit.right(gate)])])
    uses[nodeOf(literal)]++;
  const depths = new Uint8Array(circuit.size);
  const symbols = new Map<Literal, string>([
    [FALSE, "false"],
    [TRUE, "true"],
  ]);
  const isInline = (literal: Literal) => !symbols.has(literal) && !symbols.has(not(literal));

  function textOf(literal: Literal): string {
    if (!isInline(literal)) return symbols.get(literal) ?? `(not ${symbols.get(not(literal))})`;
    const node = nodeOf(literal);
    if (atoms.has(node)) return isNegated(literal) ? `(not ${textOf(not(literal))})` : inequalityText(atoms.get(node)!);
    const conjuncts = conjunctsOf(circuit, [circuit.left(node), circuit.right(node)], isInline);
    return isNegated(literal) ? applied("or", conjuncts.map(not).map(textOf)) : applied("and", conjuncts.map(textOf));
  }

  for (let node = 1; node < circuit.size; node++) {
    if (uses[node] === 0 || atoms.has(node)) continue;
    const isGate = circuit.isGate(node);
    const depth = 1 + Math.max(depths[nodeOf(circuit.left(node))], depths[nodeOf(circuit.right(node))]);
    if (isGate && uses[node] === 1 && !names.has(node) && depth < MAX_DEPTH) {
      depths[node] = depth;
      continue;
    }
    const { name, literal } = names.get(node) ?? { name: `${isGate ? "gate" : "guess"}#${node}`, literal: node << 1 };
    const symbol = symbolFor(name);
    lines.push(`(declare-const ${symbol} Bool)`);
    if (isGate) lines.push(`(assert (= ${symbol} ${textOf(literal)}))`);
    symbols.set(literal, symbol);
  }
  for (const assertion of assertions) {
    if ("clause" in assertion) {
      const text = assertion.clause.length === 0 ? "false" : applied("or", assertion.clause.map(textOf));
      lines.push(`(assert ${text})${assertion.isLemma ? " ; lemma" : ""}`);
    } else {
      const consequence = applied("and", assertion.inequalities.map(inequalityText));
      lines.push(`(assert (=> ${textOf(assertion.condition)} ${consequence}))`);
    }
  }
  return ["(set-info :smt-lib-version 2.6)", `(set-logic ${logic})`, ...lines, "(check-sat)"];
}
