// A formula of linear real arithmetic, as the encoding writes it: a circuit whose leaves are Boolean variables and
// inequalities, and a list of assertions about it. solving.ts hands it to the solver, and smt-lib.ts prints it.
import { Circuit, FALSE, type Literal, nodeOf, not, TRUE } from "../../../model/circuit.ts";
import { difference, type Inequality, type Real } from "../../../smt/inequality.ts";

export interface Term {
  real: Real;
  plus: number;
}

export type Assertion =
  /** A lemma follows from the other assertions. */
  | { clause: readonly Literal[]; isLemma: boolean }
  /** The condition has no inequality in it. */
  | { condition: Literal; inequalities: readonly Inequality[] };

/** The encoding cannot express something. The message is a whole sentence. */
export class EncodingLimit extends Error {}

const GATES_BETWEEN_POLLS = 20_000;

/** One step of a large model can take long to write, and all of that work makes gates. */
class PollingCircuit extends Circuit {
  #asked = 0;

  constructor(private readonly poll: () => void) {
    super();
  }

  override and(a: Literal, b: Literal): Literal {
    if (++this.#asked % GATES_BETWEEN_POLLS === 0) this.poll();
    return super.and(a, b);
  }
}

export class SmtFormula {
  readonly circuit: Circuit;
  readonly assertions: Assertion[] = [];
  /** Their names. */
  readonly reals: string[] = [];
  /** By node. A name is that of the node's `literal`, which may be its negation. */
  readonly names = new Map<number, { name: string; literal: Literal }>();
  readonly atoms = new Map<number, Inequality>();
  readonly #atomsByText = new Map<string, Literal>();

  /** `poll` is called now and then, and may throw. */
  constructor(poll?: () => void) {
    this.circuit = poll ? new PollingCircuit(poll) : new Circuit();
  }

  boolean(name: string): Literal {
    return this.named(name, this.circuit.leaf());
  }

  /** It keeps any name that it has. */
  named(name: string, literal: Literal): Literal {
    if (nodeOf(literal) > 0 && !this.names.has(nodeOf(literal))) this.names.set(nodeOf(literal), { name, literal });
    return literal;
  }

  real(name: string): Term {
    return { real: this.reals.push(name) - 1, plus: 0 };
  }

  /** a < b, or ≤. */
  less(a: Term, b: Term, isStrict: boolean): Literal {
    if (a.real === b.real) return a.plus < b.plus || (a.plus === b.plus && !isStrict) ? TRUE : FALSE;
    if (a.real > b.real) return not(this.less(b, a, !isStrict));
    return this.#atom(difference(a.real, b.real, b.plus - a.plus, isStrict));
  }

  /** a − b = c − d, which is more than difference logic can say. */
  equalDifferences([a, b]: readonly Term[], [c, d]: readonly Term[]): Literal {
    const atMost = (sign: number): Literal => {
      const terms = [a, b, d, c].map(({ real }, i) => [i % 2 ? -sign : sign, real] as const);
      return this.#atom({ terms, bound: sign * (c.plus - d.plus - a.plus + b.plus), isStrict: false });
    };
    return this.circuit.and(atMost(1), atMost(-1));
  }

  /** That one of them is true. */
  require(...clause: Literal[]): void {
    this.#addClause(clause, false);
  }

  lemma(...clause: Literal[]): void {
    this.#addClause(clause, true);
  }

  /** condition → a = b */
  equate(condition: Literal, a: Term, b: Term): void {
    const gap = b.plus - a.plus;
    const inequalities = [difference(a.real, b.real, gap, false), difference(b.real, a.real, -gap, false)];
    if (condition !== FALSE) this.assertions.push({ condition, inequalities });
  }

  /** At most one of them is true. Gives their disjunction. */
  exclusive(literals: readonly Literal[]): Literal {
    let earlier = FALSE;
    for (const literal of literals) {
      this.require(not(earlier), not(literal));
      earlier = this.circuit.or(earlier, literal);
    }
    return earlier;
  }

  #addClause(clause: readonly Literal[], isLemma: boolean): void {
    if (clause.includes(TRUE) || (clause.length === 2 && clause[0] === not(clause[1]))) return;
    this.assertions.push({ clause: clause.filter((literal) => literal !== FALSE), isLemma });
  }

  #atom(inequality: Inequality): Literal {
    const text = `${inequality.terms} ${inequality.bound} ${inequality.isStrict}`;
    let atom = this.#atomsByText.get(text);
    if (atom === undefined) {
      this.#atomsByText.set(text, (atom = this.circuit.leaf()));
      this.atoms.set(nodeOf(atom), inequality);
    }
    return atom;
  }
}
