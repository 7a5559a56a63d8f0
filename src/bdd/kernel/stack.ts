// The explicit call stack. A BDD may have thousands of levels, and a worker's own stack does not hold as many calls.
//
// Every operation has one shape. It settles a call at once (terminal cases, then the cache), or it pushes a frame and
// descends into the low cofactors. An answer goes to the top frame: the first one is kept while the high cofactors are
// solved, and the second completes the frame.
import { remember } from "./cache";
import { poll } from "./host";
import { FRAME_BYTES, STACK } from "./layout";
import { makeNode, UNKNOWN } from "./nodes";

const CALLS_BETWEEN_POLLS: u32 = 1 << 17;

export let top: usize = STACK;
let calls: u32 = 0;

/** Forgets the frames of an abandoned operation. */
export function resetStack(): void {
  top = STACK;
}

/** Opens a call that splits on `variable`. Its answer is to be complemented if `complement` is 1. */
export function push(f: u32, g: u32, h: u32, variable: u32, complement: u32): void {
  if (++calls % CALLS_BETWEEN_POLLS == 0) poll();
  const frame = top + FRAME_BYTES;
  top = frame;
  store<u32>(frame, f);
  store<u32>(frame, g, 4);
  store<u32>(frame, h, 8);
  store<u32>(frame, variable, 12);
  store<u32>(frame, complement, 16);
  store<u32>(frame, UNKNOWN, 20);
}

export function frameF(): u32 {
  return load<u32>(top);
}

export function frameG(): u32 {
  return load<u32>(top, 4);
}

export function frameH(): u32 {
  return load<u32>(top, 8);
}

export function frameVariable(): u32 {
  return load<u32>(top, 12);
}

/** The answer for the low cofactors, or UNKNOWN while they are being solved. */
export function frameLow(): u32 {
  return load<u32>(top, 20);
}

export function setFrameLow(low: u32): void {
  store<u32>(top, low, 20);
}

/** Closes the top call with its answer, and gives what its caller receives. */
export function pop(operation: u32, result: u32): u32 {
  remember(operation, frameF(), frameG(), frameH(), result);
  const complement = load<u32>(top, 16);
  top -= FRAME_BYTES;
  return result ^ complement;
}

/** Hands `result` up through every frame above `floor` that it completes, making one node for each. */
export function reduce(operation: u32, floor: usize, result: u32): u32 {
  while (top != floor && frameLow() != UNKNOWN) {
    result = pop(operation, makeNode(frameVariable(), frameLow(), result));
  }
  return result;
}
