// The three ways to clauses: their sizes, and the steps of the chosen one.
import type { Conversion, SatInput } from "../../formats/sat-lab/state.ts";
import { asClauses, type Literal, type Prop, reached } from "../../logic/propositional/dag.ts";
import { type CnfSize, distributedSizes, distribution, tidied } from "../../logic/propositional/distribution.ts";
import { type Definition, type Labelled, labelling } from "../../logic/propositional/labelling.ts";
import { negationNormalForm } from "../../logic/propositional/nnf.ts";
import { isDistributable, problemOf } from "./problem.ts";
import { MAX_DRAWN } from "./shapes.ts";

const MAX_LISTED = 300;

export interface ConversionSize extends CnfSize {
  variables: number;
}

export interface ConversionSteps {
  sizes: Record<Conversion, ConversionSize>;
  /** Whether the formula is in CNF already, so that the other lessons convert nothing. */
  isGiven: boolean;
  names: string[];
  /** What is converted, unless it is too large to draw. For distribution that is the negation normal form. */
  drawn?: Prop;
  /** The first of the result's clauses, and their number. Missing if distribution would explode. */
  result?: { clauses: Literal[][]; count: number };
  /** One of these two, if there are few enough to step through. */
  definitions?: Definition[];
  products?: { node: number; clauses: Literal[][] }[];
  /** For distribution, if it is drawn: each node's number of clauses. */
  counts?: bigint[];
}

const sizeOf = ({ clauses, names }: Labelled): ConversionSize => ({
  variables: names.length,
  clauses: BigInt(clauses.length),
  literals: BigInt(clauses.reduce((sum, { length }) => sum + length, 0)),
});

const listed = (clauses: Literal[][]) => ({ clauses: clauses.slice(0, MAX_LISTED), count: clauses.length });

const drawable = (prop: Prop) => (reached(prop).length > MAX_DRAWN ? undefined : prop);

export function conversionSteps({ input }: { input: SatInput }): ConversionSteps {
  const { formula } = problemOf(input);
  const { conversion, labelAll } = input;
  const definitions: Definition[] = [];
  const [tseitin, polarity] = (["tseitin", "polarity"] as const).map((kind) =>
    labelling(
      formula,
      { byPolarity: kind === "polarity", labelAll },
      (one) => kind === conversion && definitions.push(one),
    ),
  );
  const nnf = negationNormalForm(formula, true);
  const distributed = distributedSizes(nnf);
  const sizes = {
    distribution: { ...distributed[nnf.root], variables: formula.names.length },
    tseitin: sizeOf(tseitin),
    polarity: sizeOf(polarity),
  };
  const known = { sizes, isGiven: asClauses(formula) !== undefined };
  const drawn = drawable(conversion === "distribution" ? nnf : formula);
  const isStepped = drawn && sizes[conversion].clauses <= MAX_LISTED;

  if (conversion !== "distribution") {
    const { names, clauses } = conversion === "tseitin" ? tseitin : polarity;
    return { ...known, names, drawn, result: listed(clauses), definitions: isStepped ? definitions : undefined };
  }
  const products: ConversionSteps["products"] = isStepped ? [] : undefined;
  const result = isDistributable(sizes.distribution)
    ? listed(tidied(distribution(nnf, (node, clauses) => products?.push({ node, clauses }))))
    : undefined;
  return {
    ...known,
    names: formula.names,
    drawn,
    result,
    products,
    counts: drawn && distributed.map(({ clauses }) => clauses),
  };
}
