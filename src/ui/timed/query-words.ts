// What the formula box colours and completes in a query.
import type { Names } from "../../engine/timed/answers.ts";
import type { Words } from "../formulas/editor-extensions.ts";

const KEYWORDS = ["deadlock", "imply", "forall", "exists", "and", "or", "not", "true", "false"];
const OPERATORS = /\b[AE]\s*(?:<>|\[\s*\])|-->|(?<![\w.])(?:[GF]+|[URW])(?![\w.[])/g;

const stemOf = (name: string): string => /^[^([]*/.exec(name)![0];

/** "x" for "P(1).x", if the process is P(1). */
export const localName = (name: string, process: string): string | undefined =>
  name.startsWith(`${process}.`) ? name.slice(process.length + 1) : undefined;

export const isGlobal = (name: string, { processes }: Names): boolean =>
  !processes.some((process) => localName(name, process.name));

export function queryWords(names: Names = { processes: [], variables: [], clocks: [] }): Words {
  const values = [...names.clocks, ...names.variables];
  const outermost = [
    ...names.processes.map(({ name }) => `${name}.`),
    ...values.filter((name) => isGlobal(name, names)).map(stemOf),
    ...KEYWORDS,
  ];
  /** The argument of P may be a quantifier's variable, so any P(…) will do. */
  function membersOf(stem: string): string[] {
    const process = names.processes.find(({ name }) => stemOf(name) === stem);
    if (!process) return [];
    const locals = values.flatMap((name) => localName(name, process.name) ?? []).map(stemOf);
    return [...process.locations.filter((name) => /^[a-z_]\w*$/i.test(name)), ...locals];
  }
  return {
    names: new Set(),
    variables: new Map(),
    operatorsIn: (text) =>
      [...text.matchAll(OPERATORS)]
        .filter(([word]) => !outermost.includes(word) && !names.processes.some(({ name }) => stemOf(name) === word))
        .map(({ 0: word, index }) => ({ start: index, end: index + word.length })),
    complete(before) {
      const member = /(\w+)(?:\([^()]*\))?\.(\w*)$/.exec(before);
      const typed = member?.[2] ?? /(?:\b[a-z_]\w*(?:\([\d, ]*\)?)?)?$/i.exec(before)![0];
      const all = [...new Set(member ? membersOf(member[1]) : outermost)];
      // A and E are most likely the start of an operator, and a name that is complete needs no help.
      const isWanted = !all.includes(typed) && (member !== null || !/^[AE]?$/.test(typed));
      return { typed, isWanted, names: all.filter((name) => name.toLowerCase().startsWith(typed.toLowerCase())) };
    },
  };
}
