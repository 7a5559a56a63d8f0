// Atoms that have a meaning, but most likely not the one that was meant.
import type { Diagnostic, Span } from "../../logic/diagnostic.ts";
import { type Formula, isAtom, preorder, type Term } from "../../logic/formula.ts";
import { quoteName } from "../../logic/print.ts";
import { didYouMean, listOf, quote } from "../../logic/wording.ts";
import { cleanName } from "../text.ts";
import { canonical, isNumber, isTruth } from "./values.ts";
import type { Comparison, Side, Vocabulary } from "./vocabulary.ts";

const MAX_WARNINGS = 20;

export function atomWarnings(formula: Formula, vocabulary: Vocabulary): Diagnostic[] {
  const warnings: Diagnostic[] = [];
  for (const atom of preorder(formula).filter(isAtom)) {
    const warning = atom.op === "atom" ? checkLabel(atom.name, vocabulary) : checkComparison(atom, vocabulary);
    if (warning && warnings.push(warning) === MAX_WARNINGS) break;
  }
  return warnings;
}

function unknownAtom(problem: string, span: Span, meant?: string): Diagnostic {
  const fixes = meant ? [{ title: `Write ${meant}`, span, text: meant }] : undefined;
  return {
    severity: "warning",
    code: "unknown-atom",
    message: meant ? `${problem} Did you mean ${meant}?` : problem,
    span,
    fixes,
  };
}

const written = (value?: string): string | undefined => value && (isNumber(value) ? value : quoteName(value));

function checkLabel({ text, span }: Term, { labels, variables, states }: Vocabulary): Diagnostic | undefined {
  const variable = variables.get(text);
  if (labels.has(cleanName(text)) || variable?.isFlag) return undefined;
  const problem = `No state has the label ${quote(text)}, so it is false everywhere.`;
  if (variable)
    return unknownAtom(`${problem} It has values.`, span, `${quoteName(text)} = ${written(variable.values[0])}`);
  if (states.some(({ name }) => name === text)) {
    return unknownAtom(`${problem} It is a state’s name: add it to that state’s labels to use it.`, span);
  }
  const [owner] = [...variables].find(([, { values }]) => values.includes(text)) ?? [];
  return unknownAtom(
    problem,
    span,
    owner ? `${quoteName(owner)} = ${quoteName(text)}` : written(didYouMean(text, labels.keys())),
  );
}

function checkComparison(atom: Comparison, vocabulary: Vocabulary): Diagnostic | undefined {
  const sides = vocabulary.sidesOf(atom);
  const variables = sides.filter(({ kind }) => kind === "variable");
  const constant = sides.find(({ kind }) => kind === "constant");
  if (variables.length === 0) return checkWithoutVariable(atom, sides, vocabulary);
  const valuesOf = ({ kind, text }: Side) =>
    kind === "variable" ? vocabulary.variables.get(text)!.values : kind === "label" ? [] : [text];

  if (atom.relation !== "=" && atom.relation !== "!=") {
    const symbol = sides.flatMap(valuesOf).find((value) => !isNumber(canonical(value)));
    const message = `${quote(symbol ?? "")} is not a number, so this comparison is false where it meets that value.`;
    if (symbol) return { severity: "warning", code: "not-a-number", message, span: atom.span };
  } else if (constant) {
    const { values, isFlag, spelled } = vocabulary.variables.get(variables[0].text)!;
    const occurs = values.some((value) =>
      spelled ? value === constant.text : canonical(value) === canonical(constant.text),
    );
    if (!occurs && !(isFlag && isTruth(constant.text))) {
      const problem = `${quote(variables[0].text)} is never ${quote(constant.text)}. Its values are ${listOf(values, 6)}.`;
      const meant = isNumber(constant.text) ? undefined : didYouMean(constant.text, values);
      return unknownAtom(problem, constant.span, meant && isTruth(meant) ? meant : written(meant));
    }
  }

  for (const { text } of variables) {
    const { byState } = vocabulary.variables.get(text)!;
    const odd = vocabulary.states.filter((_, state) => byState.get(state)?.length !== 1).map(({ name }) => name);
    const message = `${quote(text)} has no value, or several, in ${listOf(odd)}. There a comparison holds only if some value satisfies it, and ≠ is the opposite of =.`;
    if (odd.length > 0) return { severity: "warning", code: "partial-variable", message, span: atom.span };
  }
  return undefined;
}

function checkWithoutVariable(
  { relation, span }: Comparison,
  sides: Side[],
  { labels, variables }: Vocabulary,
): Diagnostic | undefined {
  if (sides.every(({ kind, text }) => kind === "label" || isTruth(text)) || sides.every(({ text }) => isNumber(text)))
    return undefined;
  const named = sides.filter(({ text }) => !isNumber(text) && !isTruth(text));
  const { text, span: place } = named.find(({ kind }) => kind === "constant") ?? named[0] ?? sides[0];
  const problem = `No label gives ${quote(text)} a value, as ${text}=1 would.`;
  const whole = ["", " "]
    .map((gap) => sides.map(({ text }) => text).join(gap + relation + gap))
    .find((label) => labels.has(label));
  return whole
    ? unknownAtom(problem, span, quoteName(whole))
    : unknownAtom(problem, place, written(didYouMean(text, variables.keys())));
}
