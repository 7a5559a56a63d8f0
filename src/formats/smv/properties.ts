// An SMV formula as a formula tree, whose atoms are its largest parts without a temporal operator.
import { InputError } from "../../logic/diagnostic.ts";
import type { Atom, Compound, Formula } from "../../logic/formula.ts";
import type { Literal } from "../../model/circuit.ts";
import type { Property } from "../../model/transition-system.ts";
import type { Context } from "./context.ts";
import type { Evaluator } from "./evaluator.ts";
import { CTL_OPERATORS, type Expression, LTL_OPERATORS } from "./syntax.ts";

const CONNECTIVES: Record<string, Compound["op"]> = {
  "!": "not",
  "&": "and",
  "|": "or",
  xor: "xor",
  xnor: "iff",
  "<->": "iff",
  "->": "implies",
};

export function propertyOf(
  whole: Expression,
  logic: "ctl" | "ltl",
  source: string,
  evaluator: Evaluator,
  context: Context,
): Property {
  const atoms = new Map<Atom, Literal>();

  function convert(expression: Expression): Formula {
    const { op, args, span } = expression;
    if (!expression.temporal) {
      const atom: Atom = { op: "atom", name: { text: source.slice(span.start, span.end), span }, span };
      atoms.set(atom, evaluator.condition(expression, context));
      return atom;
    }
    if (Object.hasOwn(CONNECTIVES, op)) return { op: CONNECTIVES[op], operands: args.map(convert), span };
    if (!(logic === "ctl" ? CTL_OPERATORS : LTL_OPERATORS).has(op)) {
      const isOther = CTL_OPERATORS.has(op) || LTL_OPERATORS.has(op);
      const message = isOther
        ? `${op} is an operator of ${logic === "ctl" ? "LTL, and belongs in LTLSPEC" : "CTL, and belongs in SPEC"}.`
        : `A temporal formula cannot stand inside “${op}”.`;
      throw new InputError("misplaced-temporal", message, span);
    }

    const bounded = logic === "ctl" ? op.length === 3 : args.length === 3;
    const bounds = bounded ? { from: Number(args[0].text), to: Number(args[1].text) } : undefined;
    if (bounds && bounds.from > bounds.to)
      throw new InputError("empty-range", `The range ${bounds.from}..${bounds.to} is empty.`, args[0].span);
    const temporal = {
      op: op.slice(-1).replace("V", "R"),
      operands: args.slice(bounded ? 2 : 0).map(convert),
      bounds,
      span,
    } as Compound;
    return logic === "ctl" ? { op: op[0] as "A" | "E", operands: [temporal], span } : temporal;
  }

  return { formula: convert(whole), atoms };
}
