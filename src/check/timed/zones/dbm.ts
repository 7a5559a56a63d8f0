// Zones as difference-bound matrices (Dill 1989; Bengtsson and Yi 2004). Entry (i, j) limits clock i minus clock j, and
// clock 0 is always zero. Every zone here is non-empty, is never changed once made, and is canonical: each entry is as
// tight as the others imply. An operation whose result is empty gives undefined.
import type { Bound } from "../../../model/timed/actions.ts";
import type { Reset } from "../../../model/timed/evaluate.ts";
import { GiveUp } from "./effort.ts";

export type Zone = Int32Array;

/** `< c` is 2c and `≤ c` is 2c + 1, so that the tighter limit is the smaller number. */
export type Limit = number;

export const UNLIMITED: Limit = 2 ** 31 - 1;
export const AT_MOST_ZERO: Limit = 1;

/** Arithmetic is done in doubles, which are exact here, and only what fits in a matrix comes out. */
function checked(limit: number): Limit {
  if (limit < UNLIMITED && limit > -UNLIMITED) return limit;
  throw new GiveUp("The clocks reach values that are too large for zones, which count up to about 10⁹ ticks.");
}

export const limitOf = (ticks: number, isStrict: boolean): Limit => checked(2 * ticks + (isStrict ? 0 : 1));

export const ticksOf = (limit: Limit): number => limit >> 1;

export const isStrict = (limit: Limit): boolean => (limit & 1) === 0;

/** Of two finite limits. It is strict if either is. */
const sum = (a: Limit, b: Limit): number => a + b - ((a | b) & 1);

/** Not `x − y < c` is `y − x ≤ −c`. */
export const opposite = (limit: Limit): Limit => 1 - limit;

/** The number of clocks, with clock 0. */
export const sizeOf = (zone: Zone): number => Math.sqrt(zone.length) | 0;

export const allZero = (size: number): Zone => new Int32Array(size * size).fill(AT_MOST_ZERO);

const SLAB_BYTES = 2 ** 16;
let slab = new ArrayBuffer(0);
let used = 0;

/** Nearly every matrix is thrown away at once, and a buffer for each would take most of the time. So they share slabs. */
export function copyOf(zone: Zone): Int32Array {
  const bytes = 4 * zone.length;
  if (used + bytes > slab.byteLength) [slab, used] = [new ArrayBuffer(Math.max(SLAB_BYTES, bytes)), 0];
  const matrix = new Int32Array(slab, used, zone.length);
  used += bytes;
  matrix.set(zone);
  return matrix;
}

/** A copy to store, which does not keep a whole slab alive. */
export const lasting = (zone: Zone): Zone => zone.slice();

export function includes(outer: Zone, inner: Zone): boolean {
  for (let at = 0; at < outer.length; at++) if (inner[at] > outer[at]) return false;
  return true;
}

/** Lets every path of row i go to clock k within `toK`, and on from there. */
function relax(matrix: Int32Array, size: number, i: number, k: number, toK: Limit): void {
  for (let j = 0, row = i * size, via = k * size; j < size; j++) {
    const onward = matrix[via + j];
    if (onward === UNLIMITED) continue;
    const [limit, old] = [sum(toK, onward), matrix[row + j]];
    if (limit < old || old === UNLIMITED) matrix[row + j] = checked(limit);
  }
}

/** Makes a matrix canonical, in place, by Floyd and Warshall's shortest paths. A negative cycle means that it is empty. */
export function closed(matrix: Int32Array): Zone | undefined {
  const size = sizeOf(matrix);
  for (let k = 0; k < size; k++)
    for (let i = 0; i < size; i++) {
      if (i === k || matrix[i * size + k] === UNLIMITED) continue;
      relax(matrix, size, i, k, matrix[i * size + k]);
      if (matrix[i * size + i] < AT_MOST_ZERO) return undefined;
    }
  return matrix;
}

/** Where `left − right` is within the limit. Only paths through the new edge can be shorter, so this is quadratic. */
export function limited(zone: Zone, left: number, right: number, limit: Limit): Zone | undefined {
  const size = sizeOf(zone);
  if (zone[left * size + right] <= limit) return zone;
  const back = zone[right * size + left];
  if (back !== UNLIMITED && sum(back, limit) < AT_MOST_ZERO) return undefined;
  const matrix = copyOf(zone);
  for (let i = 0; i < size; i++) {
    if (zone[i * size + left] === UNLIMITED) continue;
    const toRight = checked(sum(zone[i * size + left], limit));
    if (toRight < zone[i * size + right]) relax(matrix, size, i, right, toRight);
  }
  return matrix;
}

export function meeting(zone: Zone, bounds: readonly Bound[]): Zone | undefined {
  let rest: Zone | undefined = zone;
  for (const { left, right, ticks, isStrict } of bounds) rest &&= limited(rest, left, right, limitOf(ticks, isStrict));
  return rest;
}

export function intersection(a: Zone, b: Zone): Zone | undefined {
  if (includes(b, a)) return a;
  const matrix = copyOf(a);
  for (let at = 0; at < matrix.length; at++) matrix[at] = Math.min(a[at], b[at]);
  return closed(matrix);
}

/** Z↑ = { v + d | v ∈ Z, d ≥ 0 }: no clock has an upper limit any more. */
export function up(zone: Zone): Zone {
  const [matrix, size] = [copyOf(zone), sizeOf(zone)];
  for (let i = 1; i < size; i++) matrix[i * size] = UNLIMITED;
  return matrix;
}

/** Z↓ = { v | v + d ∈ Z for some d ≥ 0 }: a clock's lower limit is only what its lead over another implies. */
export function down(zone: Zone): Zone {
  const [matrix, size] = [copyOf(zone), sizeOf(zone)];
  for (let j = 1; j < size; j++) {
    matrix[j] = AT_MOST_ZERO;
    for (let i = 1; i < size; i++) matrix[j] = Math.min(matrix[j], zone[i * size + j]);
  }
  return matrix;
}

export function afterResets(zone: Zone, resets: readonly Reset[]): Zone {
  if (resets.length === 0) return zone;
  const [matrix, size] = [copyOf(zone), sizeOf(zone)];
  const shifted = (limit: Limit, ticks: number) => (limit === UNLIMITED ? limit : checked(limit + 2 * ticks));
  for (const { clock, ticks } of resets)
    for (let other = 0; other < size; other++) {
      if (other === clock) continue;
      matrix[clock * size + other] = shifted(matrix[other], ticks);
      matrix[other * size + clock] = shifted(matrix[other * size], -ticks);
    }
  return matrix;
}

/** With any value at all for the clock. */
export function freed(zone: Zone, clock: number): Zone {
  const [matrix, size] = [copyOf(zone), sizeOf(zone)];
  for (let other = 0; other < size; other++) {
    if (other === clock) continue;
    matrix[clock * size + other] = UNLIMITED;
    matrix[other * size + clock] = zone[other * size];
  }
  return matrix;
}

/** Measured in parts of a tick, so many to the tick, and shrunk to the points whose clocks are whole numbers of those. */
export function onGrid(zone: Zone, parts: number): Zone | undefined {
  const inParts = (limit: Limit) => limitOf(ticksOf(limit) * parts - (isStrict(limit) ? 1 : 0), false);
  return closed(zone.map((limit) => (limit === UNLIMITED ? limit : inParts(limit))));
}
