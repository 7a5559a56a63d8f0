/** The scroll position nearest to `now` at which a box of this size shows the stretch, or at least its beginning. */
export const scrolledTo = (from: number, to: number, now: number, size: number): number =>
  Math.min(from, Math.max(now, to - size));
