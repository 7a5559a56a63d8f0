import { lookup, RENAME } from "./cache";
import { ite } from "./ite";
import { levelOfVariable, renamed } from "./layout";
import { FALSE, high, levelOf, low, makeNode, topmost, TRUE, UNKNOWN, variableOf } from "./nodes";
import { frameF, frameLow, frameVariable, pop, push, setFrameLow, top } from "./stack";

/** f with every variable replaced as `setRenaming` said. `id` stands for that renaming in the cache. */
export function rename(f: u32, id: u32): u32 {
  const floor = top;
  while (true) {
    const complement = f & 1;
    f ^= complement;
    let result = f == FALSE ? f : lookup(RENAME, f, id, 0);

    if (result == UNKNOWN) {
      push(f, id, 0, variableOf(f), complement);
      f = low(f, variableOf(f));
      continue;
    }
    result ^= complement;
    while (top != floor && frameLow() != UNKNOWN) {
      result = pop(RENAME, branch(renamed(frameVariable()), frameLow(), result));
    }
    if (top == floor) return result;
    setFrameLow(result);
    f = high(frameF(), frameVariable());
  }
}

/** Like `makeNode`, for a variable that may belong below its branches. */
function branch(variable: u32, low: u32, high: u32): u32 {
  const inOrder = levelOfVariable(variable) < levelOf(topmost(low, high));
  return inOrder ? makeNode(variable, low, high) : ite(makeNode(variable, FALSE, TRUE), high, low);
}
