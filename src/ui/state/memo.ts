import { sameList } from "./meaning.ts";

/** Remembers the last call, so that views which derive the same thing from the stores share the work and the result. */
export function memo<Args extends unknown[], Result>(compute: (...args: Args) => Result): (...args: Args) => Result {
  let last: { args: Args; result: Result } | undefined;
  return (...args) => {
    if (!last || !sameList(last.args, args)) last = { args, result: compute(...args) };
    return last.result;
  };
}
