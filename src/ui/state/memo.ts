export function sameList<T>(a: readonly T[], b: readonly T[], same: (x: T, y: T) => boolean = Object.is): boolean {
  return a === b || (a.length === b.length && a.every((item, i) => same(item, b[i])));
}

/** Remembers the last call, so that views which derive the same thing from the stores share the work and the result. */
export function memo<Args extends unknown[], Result>(compute: (...args: Args) => Result): (...args: Args) => Result {
  let last: { args: Args; result: Result } | undefined;
  return (...args) => {
    if (!last || !sameList(last.args, args)) last = { args, result: compute(...args) };
    return last.result;
  };
}
