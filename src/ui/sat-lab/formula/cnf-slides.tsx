// What the CNF lesson shows and says at each step.
import type { ReactNode } from "react";
import type { ConversionSteps } from "../../../engine/sat-lab/conversions.ts";
import type { Conversion } from "../../../formats/sat-lab/state.ts";
import type { Literal } from "../../../logic/propositional/dag.ts";
import type { Definition } from "../../../logic/propositional/labelling.ts";
import { literalText, SYMBOLS } from "../../../logic/propositional/text.ts";
import { numeral, plural } from "../../../logic/wording.ts";
import { MathText, PropText } from "../notation.tsx";

export interface Slide {
  sentence: ReactNode;
  groups: { heading?: string; clauses: Literal[][] }[];
  /** Whether there are more clauses than those. */
  isCut?: boolean;
  node?: number;
  tagOf?: (node: number) => string | undefined;
}

const MAX_OPERANDS_SHOWN = 8;

/** By polarity. */
const ARROWS = ["", "→", "←", "↔"];
const REASONS = ["", "It occurs only positively, so", "It occurs only negatively, so", "It occurs both ways, so"];

const asGiven = ({ isGiven }: ConversionSteps): string =>
  isGiven ? " The formula was in CNF already, so the other lessons take its own clauses." : "";

function bodyOf({ op, operands }: Definition, names: string[]): string {
  const symbol = SYMBOLS[op as "and"];
  const parts = operands.slice(0, MAX_OPERANDS_SHOWN).map((literal) => literalText(literal, names));
  return [...parts, ...(operands.length > parts.length ? ["…"] : [])].join(` ${symbol} `) || symbol;
}

function labellingSlides(answer: ConversionSteps, conversion: Conversion): Slide[] {
  const { names, definitions, result, sizes } = answer;
  const labels = sizes[conversion].variables - sizes.distribution.variables;
  const total = plural(result!.count, "clause");
  const summary =
    labels === 0
      ? `Nothing needs a label, and there ${result!.count === 1 ? "is" : "are"} ${total}.${asGiven(answer)}`
      : `That makes ${total} with ${plural(labels, "label")}. They are satisfiable just if the formula is, and equivalent to it once ∃ hides the labels.${asGiven(answer)}`;
  if (!definitions?.length)
    return [{ sentence: summary, groups: [result!], isCut: result!.clauses.length < result!.count }];

  const labelOf = ({ label }: Definition) => literalText(label, names);
  const groups = definitions.map((one) => ({
    heading: `${labelOf(one)} ${ARROWS[one.polarity]} (${bodyOf(one, names)})`,
    clauses: one.clauses,
  }));
  const tagsUpTo = (count: number) => (node: number) => {
    const found = definitions.find((one, i) => i < count && one.node === node);
    return found && labelOf(found);
  };
  const rest = result!.clauses.slice(groups.reduce((sum, { clauses }) => sum + clauses.length, 0));
  return [
    {
      sentence: `From the bottom up, each connective over literals gives way to a new variable, its label.${conversion === "polarity" ? " Only the half of its definition that its polarity needs is kept." : ""}`,
      groups: [],
    },
    ...definitions.map((one, i) => ({
      sentence: (
        <>
          <MathText>{labelOf(one)}</MathText> takes the place of <MathText>{bodyOf(one, names)}</MathText>.{" "}
          {conversion === "polarity" ? `${REASONS[one.polarity]} its` : "Its"} definition is{" "}
          <MathText>{groups[i].heading}</MathText>, which takes {plural(one.clauses.length, "clause")}.
        </>
      ),
      groups: groups.slice(0, i + 1),
      node: one.node,
      tagOf: tagsUpTo(i + 1),
    })),
    {
      sentence: `What is left of the formula comes last. ${summary}`,
      groups: [...groups, { clauses: rest }],
      tagOf: tagsUpTo(Infinity),
    },
  ];
}

function distributionSlides(answer: ConversionSteps): Slide[] {
  const { drawn, counts, products, result, sizes } = answer;
  const tagsUpTo = (last: number) => (node: number) =>
    node <= last && drawn!.nodes[node].operands.length > 1 ? numeral(counts![node]) : undefined;
  const tagOf = tagsUpTo(Infinity);
  const counting =
    "The number is known without building them: ∧ adds the numbers of its operands, and ∨ multiplies them.";
  if (!result) return [{ sentence: `These clauses are too many to make. ${counting}`, groups: [], tagOf }];

  const dropped = sizes.distribution.clauses - BigInt(result.count);
  const tidying =
    dropped > 0
      ? `Without repeats and clauses that are always true, ${numeral(result.count)} of ${plural(sizes.distribution.clauses, "clause")} remain.`
      : `That makes ${plural(result.count, "clause")}.`;
  const end: Slide = {
    sentence: `${tidying} The result is equivalent to the formula, and has no new variable.${asGiven(answer)}`,
    groups: [result],
    isCut: result.clauses.length < result.count,
    tagOf,
  };
  if (!products?.length) return [end];
  return [
    {
      sentence:
        "This is the negation normal form. From the bottom up, (α ∧ β) ∨ γ becomes (α ∨ γ) ∧ (β ∨ γ). A literal is one clause.",
      groups: [],
    },
    ...products.map(({ node, clauses }) => {
      const { op, operands } = drawn!.nodes[node];
      const numbers = operands.map((operand) => numeral(counts![operand]));
      const sum =
        operands.length > MAX_OPERANDS_SHOWN || operands.length === 0
          ? ""
          : `${numbers.join(op === "and" ? " + " : " × ")} = `;
      const how =
        op === "and"
          ? "has the clauses of all its operands"
          : op === "or"
            ? "joins a clause of each operand, in every way"
            : "is a constant";
      return {
        sentence: (
          <>
            <PropText prop={drawn!} node={node} most={50} /> {how}: {sum}
            {plural(clauses.length, "clause")}.
          </>
        ),
        groups: [{ clauses }],
        node,
        tagOf: tagsUpTo(node),
      };
    }),
    end,
  ];
}

export const slidesOf = (answer: ConversionSteps, conversion: Conversion): Slide[] =>
  conversion === "distribution" ? distributionSlides(answer) : labellingSlides(answer, conversion);
