import { AND, lookup } from "./cache";
import { FALSE, high, low, topmost, TRUE, UNKNOWN, variableOf } from "./nodes";
import { frameF, frameG, frameVariable, push, reduce, setFrameLow, top } from "./stack";

/** f ∧ g, by Shannon expansion on the first variable of either. */
export function and(f: u32, g: u32): u32 {
  const floor = top;
  while (true) {
    const smaller = min(f, g);
    g = max(f, g);
    f = smaller;

    let result: u32;
    if (f == FALSE || f == (g ^ 1)) result = FALSE;
    else if (f == TRUE || f == g) result = g;
    else result = lookup(AND, f, g, 0);

    if (result == UNKNOWN) {
      const variable = variableOf(topmost(f, g));
      push(f, g, 0, variable, 0);
      f = low(f, variable);
      g = low(g, variable);
      continue;
    }
    result = reduce(AND, floor, result);
    if (top == floor) return result;
    setFrameLow(result);
    f = high(frameF(), frameVariable());
    g = high(frameG(), frameVariable());
  }
}

export function or(f: u32, g: u32): u32 {
  return and(f ^ 1, g ^ 1) ^ 1;
}
