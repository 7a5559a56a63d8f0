// Literals, clauses and formulas in mathematical type. A true literal is underlined, and a false one struck through.
import { Fragment, type ReactNode } from "react";
import { readInput } from "../../formats/sat-lab/input.ts";
import { DECIDED_BY } from "../../formats/sat-lab/outcome.ts";
import { questionOf } from "../../formats/sat-lab/state.ts";
import { Dag, type Literal, type Prop } from "../../logic/propositional/dag.ts";
import { literalText, propText } from "../../logic/propositional/text.ts";
import type { Formula } from "../../logic/formula.ts";
import { plural, subscript } from "../../logic/wording.ts";
import { mathRuns } from "../lesson/math-runs.ts";
import { useInput } from "./store.ts";

const MAX_LITERALS_SHOWN = 40;

const typeset = (plain: string): ReactNode =>
  mathRuns(plain).map(({ role, text }, i) =>
    role === "symbol" ? (
      text
    ) : role === "index" ? (
      <sub key={i}>{text}</sub>
    ) : (
      <span key={i} className={role}>
        {text}
      </span>
    ),
  );

/** Any text from logic/propositional/text.ts. Every word in it is set as a variable, and a short bracket is not broken. */
export function MathText({ children }: { children: string }): ReactNode {
  return (
    <span className="math">
      {children.split(/(\([^()]{1,18}\))/).map((piece, i) => (
        <span key={i} className={i % 2 === 1 ? "sat-unbroken" : undefined}>
          {typeset(piece)}
        </span>
      ))}
    </span>
  );
}

interface LiteralProps {
  literal: Literal;
  names: readonly string[];
  /** Undefined while it is open. */
  value?: boolean;
  /** Boxed, as a pivot or a watch is. */
  marked?: boolean;
}

export function LiteralText({ literal, names, value, marked }: LiteralProps): ReactNode {
  return (
    <span className={`sat-literal${value === undefined ? "" : ` is-${value}`}${marked ? " marked" : ""}`}>
      <MathText>{literalText(literal, names)}</MathText>
      {value !== undefined && <span className="visually-hidden"> ({String(value)})</span>}
    </span>
  );
}

/** From 1. */
export const clauseName = (number: number): string => `c${subscript(number)}`;

/** The value of each literal under an assignment, or undefined while it is open. */
export function truthUnder(literals: readonly Literal[]): (literal: Literal) => boolean | undefined {
  const assigned = new Set(literals);
  return (literal) => (assigned.has(literal) ? true : assigned.has(-literal) ? false : undefined);
}

interface ClauseProps {
  clause: readonly Literal[];
  names: readonly string[];
  truthOf?: (literal: Literal) => boolean | undefined;
  isMarked?: (literal: Literal, index: number) => boolean;
}

/** The empty clause is ⊥. */
export function ClauseText({ clause, names, truthOf, isMarked }: ClauseProps): ReactNode {
  return (
    <span className="math">
      {clause.length === 0 && "⊥"}
      {clause.slice(0, MAX_LITERALS_SHOWN).map((literal, i) => (
        <Fragment key={i}>
          {i > 0 && " ∨ "}
          <LiteralText literal={literal} names={names} value={truthOf?.(literal)} marked={isMarked?.(literal, i)} />
        </Fragment>
      ))}
      {clause.length > MAX_LITERALS_SHOWN && " ∨ …"}
    </span>
  );
}

interface SetProps {
  literals: readonly Literal[];
  names: readonly string[];
  /** How many there are, if only the first are given. */
  of?: number;
  most?: number;
}

/** An assignment as a set of literals: {A₁, ¬A₂}. */
export function LiteralSet({ literals, names, of = literals.length, most = 60 }: SetProps): ReactNode {
  const shown = literals.slice(0, most);
  return (
    <span className="math">
      {"{"}
      {shown.map((literal, i) => (
        <Fragment key={i}>
          {i > 0 && ", "}
          <LiteralText literal={literal} names={names} />
        </Fragment>
      ))}
      {of > shown.length && ", …"}
      {"}"}
    </span>
  );
}

/** The whole formula, or the subformula at `node`, cut off after about `most` characters. */
export function PropText({ prop, node = prop.root, most }: { prop: Prop; node?: number; most?: number }): ReactNode {
  return <MathText>{propText({ ...prop, root: node }, most)}</MathText>;
}

const texts = new WeakMap<Formula, string>();

export function typedText(formula: Formula): string {
  if (!texts.has(formula)) {
    const [dag, variables] = [new Dag(), new Map<string, number>()];
    const root = dag.add(formula, (name) => variables.get(name) ?? variables.set(name, variables.size + 1).size);
    texts.set(formula, propText({ nodes: dag.nodes, root, names: [...variables.keys()] }, 160));
  }
  return texts.get(formula)!;
}

/** A lesson's title: its name, and the formula that it works on, which Present mode shows nowhere else. */
export function Subject({ children }: { children: ReactNode }): ReactNode {
  const input = useInput();
  const { sides, dimacs, lack } = readInput(input);
  const question = questionOf(input);
  const given = lack ? [] : sides.map(({ formula }, i) => `${"φψ"[i]} = ${typedText(formula!)}`);
  return (
    <span className="sat-subject">
      <span>{children}</span>
      <span className="ellipsis">
        {dimacs?.cnf && `${plural(dimacs.cnf.clauses, "clause")}, ${plural(dimacs.cnf.variables, "variable")}`}
        {given.length > 0 && question !== "satisfiable" && (
          <>
            <MathText>{DECIDED_BY[question]}</MathText>, where{" "}
          </>
        )}
        {given.length > 0 && <MathText>{given.join(", ")}</MathText>}
      </span>
    </span>
  );
}
