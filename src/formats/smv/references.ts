// From a name as it is written, with its members and indices, to the full names that it stands for.
import { InputError, type Span } from "../../logic/diagnostic.ts";
import { quote } from "../../logic/wording.ts";
import { FALSE, type Literal, not, TRUE } from "../../model/circuit.ts";
import type { Context } from "./context.ts";
import type { Evaluator } from "./evaluator.ts";
import { pathIn } from "./names.ts";
import type { Expression } from "./syntax.ts";
import { number, same, typeName } from "./values.ts";

export interface Place {
  when: Literal;
  path: string;
}

export class References {
  /** The definitions that are being evaluated, outermost first. */
  readonly #open = new Set<string>();

  constructor(private readonly evaluator: Evaluator) {}

  /** The full names that a reference can stand for, each with its condition. There are several only if an index varies. */
  places(expression: Expression, context: Context): Place[] {
    const { op, args, text, span } = expression;
    if (op === "name")
      return this.through(text === "self" ? context.scope.path : pathIn(context.scope.path, text), TRUE, context, span);
    if (op !== "member" && op !== "index")
      throw new InputError("not-a-name", "Only a name can have members or elements.", span);
    const bases = this.places(args[0], context);
    if (op === "member")
      return bases.flatMap(({ when, path }) => this.through(pathIn(path, text), when, context, span));

    const index = this.evaluator.value(args[1], context);
    if (index.kind !== "integer")
      throw new InputError("type-error", `An index is an integer, and this is ${typeName(index)}.`, args[1].span);
    return bases.flatMap(({ when, path }) => {
      const array = this.evaluator.names.entities.get(path);
      if (array?.kind !== "array") {
        if (!array && index.min === index.max) return [{ when, path: `${path}[${index.min}]` }];
        throw array
          ? new InputError("type-error", `${quote(path)} is not an array.`, span)
          : this.evaluator.names.undefinedName(path, args[0]);
      }
      const found: Place[] = [];
      for (let i = array.low > index.min ? array.low : index.min; i <= array.high && i <= index.max; i++) {
        found.push({
          when: this.evaluator.circuit.and(when, same(this.evaluator.circuit, index, number(i))),
          path: `${path}[${i}]`,
        });
      }
      if (index.min < array.low || index.max > array.high) {
        const outside = this.evaluator.circuit.and(
          when,
          not(this.evaluator.circuit.any(found.map((place) => place.when))),
        );
        this.evaluator.fail(context, outside, {
          code: "bad-index",
          message: `This index is outside ${array.low}..${array.high}`,
          span: args[1].span,
        });
      }
      return found.length > 0 ? found : [{ when: FALSE, path: `${path}[${array.low}]` }];
    });
  }

  /** Parameters are passed by reference: one that stands for a variable, an array or an instance is followed to it. */
  through(path: string, when: Literal, context: Context, span: Span): Place[] {
    const entity = this.evaluator.names.entities.get(path);
    if ((entity?.kind !== "parameter" && entity?.kind !== "define") || !/^(name|member|index)$/.test(entity.value.op))
      return [{ when, path }];
    const places = this.inside(path, span, () => this.places(entity.value, { ...context, scope: entity.scope }));
    const kinds = entity.kind === "parameter" ? /variable|array|instance/ : /array|instance/;
    const followed = places.every((place) => kinds.test(this.evaluator.names.entities.get(place.path)?.kind ?? ""));
    return followed
      ? places.map((place) => ({ ...place, when: this.evaluator.circuit.and(when, place.when) }))
      : [{ when, path }];
  }

  /** Runs `body` for a definition, and refuses one that is reached again from within. */
  inside<T>(path: string, span: Span, body: () => T): T {
    if (this.#open.has(path)) {
      const open = [...this.#open];
      throw new InputError(
        "circular-definition",
        `This definition is circular: ${[...open.slice(open.indexOf(path)), path].join(" → ")}.`,
        span,
      );
    }
    this.#open.add(path);
    try {
      return body();
    } finally {
      this.#open.delete(path);
    }
  }
}
