import { ITE, lookup } from "./cache";
import { FALSE, high, low, topmost, TRUE, UNKNOWN, variableOf } from "./nodes";
import { frameF, frameG, frameH, frameVariable, push, reduce, setFrameLow, top } from "./stack";

/** (f ∧ g) ∨ (¬f ∧ h). */
export function ite(f: u32, g: u32, h: u32): u32 {
  const floor = top;
  while (true) {
    // Equal calls should meet in the cache, so f and g are made uncomplemented.
    if (f & 1) {
      const otherwise = g;
      g = h;
      h = otherwise;
      f ^= 1;
    }
    if (g >> 1 == f >> 1) g = g == f ? TRUE : FALSE;
    if (h >> 1 == f >> 1) h = h == f ? FALSE : TRUE;
    const complement = g & 1;
    g ^= complement;
    h ^= complement;

    let result: u32;
    if (f == FALSE || g == h) result = h;
    else if (g == FALSE && h == TRUE) result = f ^ 1;
    else result = lookup(ITE, f, g, h);

    if (result == UNKNOWN) {
      const variable = variableOf(topmost(f, topmost(g, h)));
      push(f, g, h, variable, complement);
      f = low(f, variable);
      g = low(g, variable);
      h = low(h, variable);
      continue;
    }
    result = reduce(ITE, floor, result ^ complement);
    if (top == floor) return result;
    setFrameLow(result);
    f = high(frameF(), frameVariable());
    g = high(frameG(), frameVariable());
    h = high(frameH(), frameVariable());
  }
}
