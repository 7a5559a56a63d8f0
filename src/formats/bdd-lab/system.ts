// A small transition system, typed a line at a time:
//
//   init: !a & !b      which states are initial
//   a' = !a            a next-state equation
//   b -> b'            any relation between this state and the next
//   order: b a         the variable order, if not that of first mention
//
// Each equation or relation is one part of R. A variable that is neither primed nor in "init" is an input.
import { type Diagnostic, InputError, isError } from "../../logic/diagnostic.ts";
import {
  type Atom,
  type Formula,
  isAtom,
  isQuantifier,
  isTemporal,
  operandsOf,
  preorder,
} from "../../logic/formula.ts";
import { didYouMean, quote } from "../../logic/wording.ts";
import { Circuit, type Literal, not } from "../../model/circuit.ts";
import type { Bit, TransitionSystem } from "../../model/transition-system.ts";
import { connect } from "../graph/compile.ts";
import { inOrder } from "../graph/encoding.ts";
import { parseBoolean } from "../../logic/propositional/parse.ts";

export interface TypedSystem {
  system: TransitionSystem;
  /** The line of each of the system's step constraints. */
  lines: string[];
  /** A condition on one state. */
  condition(text: string): Literal;
}

const PRIME = /['′]$/;
const EQUATION = /^(?:([\p{L}\p{N}_]+)['′]|next\(\s*([\p{L}\p{N}_]+)\s*\))\s*[:=]?=(?!>)(.*)$/u;
const KEYWORD = /^(init|order)\s*:=?(.*)$/i;

/** A formula without temporal operators, as a gate of the circuit. */
export function literalOf(circuit: Circuit, formula: Formula, atom: (atom: Atom) => Literal): Literal {
  if (isAtom(formula)) return atom(formula);
  if (isTemporal(formula.op) || isQuantifier(formula.op))
    throw new InputError("not-boolean", "A condition on one state has no temporal operators.");
  const operands = operandsOf(formula).map((operand) => literalOf(circuit, operand, atom));
  return connect(circuit, formula.op, operands);
}

/** The first error, to be thrown. */
export function refusal(diagnostics: readonly Diagnostic[], place = ""): InputError {
  const { code, message } = diagnostics.find(isError) ?? diagnostics[0];
  return new InputError(code, place + message);
}

function formulaOf(text: string, place?: string): Formula {
  const { formula, diagnostics } = parseBoolean(text.replaceAll("’", "'"));
  if (!formula) throw refusal(diagnostics, place);
  return formula;
}

const wordsIn = (formula: Formula): string[] =>
  preorder(formula).flatMap((node) => (node.op === "atom" ? [node.name.text] : []));
const unprimed = (word: string): string => word.replace(PRIME, "");

/** Throws an `InputError` that names the line. */
export function readSystem(text: string): TypedSystem {
  const initial: Formula[] = [];
  const parts: { line: string; defines?: string; formula: Formula }[] = [];
  const order: { name: string; place: string }[] = [];
  const mentioned: string[] = [];
  const stateNames = new Set<string>();

  text.split(/\r\n?|\n/).forEach((whole, i) => {
    const line = whole
      .replace(/(#|\/\/).*/, "")
      .replace(/;\s*$/, "")
      .replaceAll("’", "'")
      .trim();
    if (line === "") return;
    const place = `Line ${i + 1}: `;
    const [, keyword, rest] = KEYWORD.exec(line) ?? [];
    if (keyword?.toLowerCase() === "order") {
      order.push(...(rest.match(/[^\s,<]+/g) ?? []).map((name) => ({ name, place })));
      return;
    }
    const equation = EQUATION.exec(line);
    const defines = equation?.[1] ?? equation?.[2];
    const formula = formulaOf(rest ?? equation?.[3] ?? line, place);
    const words = [...(defines === undefined ? [] : [`${defines}'`]), ...wordsIn(formula)];
    const odd = words.find((word) => PRIME.test(keyword ? word : unprimed(word)));
    if (odd) {
      const why = keyword ? "“init” speaks of one state, and so has no primes" : "one prime means the next state";
      throw new InputError("misplaced-prime", `${place}${quote(odd)} cannot be used here: ${why}.`);
    }
    mentioned.push(...words.map(unprimed));
    for (const word of words) if (keyword || PRIME.test(word)) stateNames.add(unprimed(word));
    if (keyword) initial.push(formula);
    else parts.push({ line, defines, formula });
  });
  if (stateNames.size === 0 || parts.length === 0)
    throw new InputError("no-relation", "Say how the state changes, with a line such as x' = !x.");
  const stray = order.find(({ name }) => !mentioned.includes(name));
  if (stray) throw new InputError("unknown-name", `${stray.place}${quote(stray.name)} is in no other line.`);

  const circuit = new Circuit();
  const names = inOrder(
    mentioned,
    order.map(({ name }) => name),
  );
  const bits = new Map(
    names.map((name): [string, Bit] => [
      name,
      { name, current: circuit.leaf(), next: stateNames.has(name) ? circuit.leaf() : undefined },
    ]),
  );
  const leafOf = (word: string) => (PRIME.test(word) ? bits.get(unprimed(word))!.next! : bits.get(word)!.current);
  const gateOf = (formula: Formula) => literalOf(circuit, formula, (atom) => leafOf(wordsIn(atom)[0]));

  return {
    system: {
      circuit,
      variables: [...bits.values()].map((bit) => ({
        name: bit.name,
        role: bit.next === undefined ? "input" : "state",
        bits: [bit],
        textOf: (code) => code,
      })),
      invariant: [],
      initial: initial.map(gateOf),
      step: parts.map(({ defines, formula }) =>
        defines === undefined ? gateOf(formula) : not(circuit.xor(leafOf(`${defines}'`), gateOf(formula))),
      ),
      justice: [],
      compassion: [],
    },
    lines: parts.map(({ line }) => line),
    condition(text) {
      const formula = formulaOf(text);
      const odd = wordsIn(formula).find((word) => !stateNames.has(word));
      if (odd === undefined) return gateOf(formula);
      const near = bits.has(odd) ? undefined : didYouMean(odd, stateNames);
      const hint = bits.has(odd) ? " It is an input." : near ? ` Did you mean ${quote(near)}?` : "";
      throw new InputError("unknown-name", `${quote(odd)} is not a state variable.${hint}`);
    },
  };
}
