// Exact model counting by components and caching, after Bayardo and Pehoushek, and Sang and others:
//   #φ = #φ[x] + #φ[¬x],   #(φ ∧ ψ) = #φ · #ψ if they share no variable,   and a variable in no clause doubles the count.
// Under projection the shown variables are decided first, and a component without any counts 1 if it has a model.
import type { Literal } from "../../logic/propositional/dag.ts";
import { ClauseBase } from "../preprocess/clause-base.ts";
import { simplify } from "../preprocess/simplify.ts";
import { allModels } from "./all-models.ts";
import { type Clauses, type Formula, NumberedSolver, type ToolOptions } from "./numbered-solver.ts";

/** In a component of more variables, the solver is asked first whether a branch has any model. */
const SMALL = 24;
const MAX_LISTED = 1000;
const MAX_LISTING_WORK = 2_000_000;
const MAX_CACHED_CHARACTERS = 2 ** 27;

/** Its open variables, and the indices of its clauses that are not yet true. Together they say what is left of those. */
interface Component {
  variables: number[];
  clauses: number[];
}

/** It yields a call to be told its result. The recursion is too deep for the call stack. */
type Counting = Generator<Counting, bigint, bigint>;

function run(first: Counting): bigint {
  let result = 0n;
  for (const stack = [first]; stack.length > 0;) {
    const { done, value } = stack[stack.length - 1].next(result);
    if (done) {
      result = value;
      stack.pop();
    } else stack.push(value);
  }
  return result;
}

const ascending = (a: number, b: number): number => a - b;

class Counter {
  readonly #clauses: Clauses;
  readonly #solver: NumberedSolver;
  readonly #poll?: () => void;
  readonly #isShown: Uint8Array;
  readonly #occurrences = new Map<number, number[]>();
  /** For each variable: 1, -1, or 0 while it is open. */
  readonly #values: Int8Array;
  readonly #trail: Literal[] = [];
  readonly #decisions: Literal[] = [];
  readonly #cache = new Map<string, bigint>();
  #cached = 0;

  constructor(formula: Formula, shown: readonly number[], options: ToolOptions) {
    this.#clauses = formula.clauses.map((clause) => [...new Set(clause)]);
    this.#solver = new NumberedSolver(formula, options);
    this.#poll = options.poll;
    this.#values = new Int8Array(formula.variables + 1);
    this.#isShown = new Uint8Array(formula.variables + 1);
    for (const variable of shown) this.#isShown[variable] = 1;
    this.#clauses.forEach((clause, index) => {
      for (const variable of clause.map(Math.abs))
        if (!this.#occurrences.get(variable)?.push(index)) this.#occurrences.set(variable, [index]);
    });
  }

  count(): bigint {
    if (!this.#solver.solve()) return 0n;
    for (const clause of this.#clauses)
      if (clause.length === 1 && this.#valueOf(clause[0]) === 0) this.#assign(clause[0]);
    const absent = this.#isShown.reduce(
      (sum, is, variable) => sum + (is && Number(!this.#occurrences.has(variable))),
      0,
    );
    return run(this.#product([...this.#occurrences.keys()], true)) << BigInt(absent);
  }

  *#product(variables: number[], hasModel: boolean): Counting {
    let [product, free] = [1n, 0];
    for (const component of this.#components(variables)) {
      if (component.clauses.length === 0) free += this.#isShown[component.variables[0]];
      else if (!hasModel || component.variables.some((variable) => this.#isShown[variable]))
        product *= yield this.#sum(component);
      if (product === 0n) break;
    }
    return product << BigInt(free);
  }

  *#sum(component: Component): Counting {
    this.#poll?.();
    const key = `${component.variables.join()} ${component.clauses.join()}`;
    const known = this.#cache.get(key);
    if (known !== undefined) return known;

    const variable = this.#branchVariable(component);
    // All decisions so far were in larger components and have a model, so a refutation is due to this component.
    const asks = component.variables.length > SMALL;
    const height = this.#trail.length;
    let sum = 0n;
    for (const literal of [variable, -variable]) {
      this.#decisions.push(literal);
      if (this.#assign(literal) && (!asks || this.#solver.solve(this.#decisions)))
        sum += yield this.#product(component.variables, asks);
      this.#decisions.pop();
      for (const undone of this.#trail.splice(height)) this.#values[Math.abs(undone)] = 0;
      if (sum > 0n && !this.#isShown[variable]) break;
    }
    if ((this.#cached += key.length + 64) > MAX_CACHED_CHARACTERS) {
      this.#cache.clear();
      this.#cached = 0;
    }
    this.#cache.set(key, sum);
    return sum;
  }

  /** One that is in most clauses. The middle one of those cuts a chain in two, unless hidden variables hold it together. */
  #branchVariable({ variables }: Component): number {
    const shown = variables.filter((variable) => this.#isShown[variable]);
    const candidates = shown.length > 0 ? shown : variables;
    const scores = candidates.map((v) => this.#occurrences.get(v)!.filter((index) => !this.#isTrue(index)).length);
    const most = scores.reduce((a, b) => Math.max(a, b));
    const best = candidates.filter((_, i) => scores[i] === most);
    return best[candidates.length === variables.length ? best.length >>> 1 : 0];
  }

  #components(variables: number[]): Component[] {
    const [met, seen] = [new Set<number>(), new Set<number>()];
    const isNew = (variable: number) => this.#values[variable] === 0 && met.size < met.add(variable).size;
    const components: Component[] = [];
    for (const first of variables) {
      if (!isNew(first)) continue;
      const component: Component = { variables: [first], clauses: [] };
      for (const variable of component.variables)
        for (const index of this.#occurrences.get(variable)!) {
          if (seen.size === seen.add(index).size || this.#isTrue(index)) continue;
          component.clauses.push(index);
          for (const literal of this.#clauses[index])
            if (isNew(Math.abs(literal))) component.variables.push(Math.abs(literal));
        }
      components.push({ variables: component.variables.sort(ascending), clauses: component.clauses.sort(ascending) });
    }
    return components;
  }

  /** With unit propagation. False at a conflict. */
  #assign(first: Literal): boolean {
    for (const pending = [first]; pending.length > 0;) {
      const literal = pending.pop()!;
      if (this.#valueOf(literal) !== 0) continue;
      this.#values[Math.abs(literal)] = Math.sign(literal);
      this.#trail.push(literal);
      for (const index of this.#occurrences.get(Math.abs(literal))!) {
        if (this.#isTrue(index)) continue;
        const open = this.#clauses[index].filter((other) => this.#valueOf(other) === 0);
        if (open.length === 0) return false;
        if (open.length === 1) pending.push(open[0]);
      }
    }
    return true;
  }

  #valueOf(literal: Literal): number {
    return literal > 0 ? this.#values[literal] : 0 - this.#values[-literal];
  }

  #isTrue(index: number): boolean {
    return this.#clauses[index].some((literal) => this.#valueOf(literal) > 0);
  }
}

/** How many assignments to the shown variables extend to a model. */
export function countByComponents(formula: Formula, shown: readonly number[], options: ToolOptions = {}): bigint {
  if (shown.length === formula.variables) return new Counter(formula, shown, options).count();
  // Hidden variables hold components together. To eliminate one is to quantify it, as projection does.
  const base = new ClauseBase(formula.clauses, options.poll);
  for (const variable of shown) base.frozen.add(variable);
  simplify(base, ["pure", "elimination"]);
  return new Counter({ ...formula, clauses: [...base.clauses] }, shown, options).count();
}

/** The same. A hard puzzle does not fall apart, but it has few models, so listing them has the first try. */
export function countModels(formula: Formula, shown: readonly number[], options?: ToolOptions): bigint {
  const most = Math.min(MAX_LISTED, MAX_LISTING_WORK / (formula.variables + formula.clauses.length));
  const models = allModels(formula, shown, options);
  for (let count = 0n; count <= most; count++) if (models.next().done) return count;
  return countByComponents(formula, shown, options);
}
