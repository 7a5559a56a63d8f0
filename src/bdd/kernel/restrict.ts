import { or } from "./and";
import { lookup, RESTRICT } from "./cache";
import { FALSE, high, levelOf, low, TRUE, UNKNOWN, variableOf } from "./nodes";
import { frameF, frameG, frameVariable, push, reduce, setFrameLow, top } from "./stack";

/**
 * Coudert and Madre's restrict: a function that agrees with f wherever `care` holds, and is usually smaller.
 * A test is dropped when one of its outcomes lies wholly outside the care set.
 */
export function restrict(f: u32, care: u32): u32 {
  const floor = top;
  while (true) {
    let result: u32;
    if (f <= TRUE || care <= TRUE) result = f;
    else if (f >> 1 == care >> 1) result = f == care ? TRUE : FALSE;
    else result = lookup(RESTRICT, f, care, 0);

    if (result == UNKNOWN) {
      const variable = variableOf(f);
      if (levelOf(care) < levelOf(f)) {
        care = or(low(care, variableOf(care)), high(care, variableOf(care)));
      } else if (low(care, variable) == FALSE) {
        f = high(f, variable);
        care = high(care, variable);
      } else {
        if (high(care, variable) != FALSE) push(f, care, 0, variable, 0);
        f = low(f, variable);
        care = low(care, variable);
      }
      continue;
    }
    result = reduce(RESTRICT, floor, result);
    if (top == floor) return result;
    setFrameLow(result);
    f = high(frameF(), frameVariable());
    care = high(frameG(), frameVariable());
  }
}
