import type { ZoneCounts } from "../search.ts";

/** The search cannot go on. The message is a whole sentence. */
export class GiveUp extends Error {}

/** A computation that pauses now and then to say how far it is. */
export type Work<Result> = Generator<ZoneCounts, Result>;

/** What a stored thing costs beyond its numbers: the objects around them, and its place in a table. */
const OVERHEAD = 320;

/** A step may close a matrix, in time that is cubic in the number of clocks. */
const stepsBetweenPauses = (clocks: number): number => Math.min(256, Math.ceil(2 ** 21 / clocks ** 3));

/** Counts a search's work, and holds it to its memory. */
export class Effort {
  explored = 0;
  stored = 0;
  #bytes = 0;
  #steps = 0;
  readonly #stepsBetweenPauses: number;

  constructor(
    readonly maxBytes: number,
    clocks: number,
  ) {
    this.#stepsBetweenPauses = stepsBetweenPauses(clocks);
  }

  get counts(): ZoneCounts {
    return { explored: this.explored, stored: this.stored };
  }

  /** Notes one small piece of work. */
  isTimeToPause(): boolean {
    return ++this.#steps % this.#stepsBetweenPauses === 0;
  }

  allocate(bytes: number): void {
    this.#bytes += bytes + OVERHEAD;
    if (this.#bytes > this.maxBytes)
      throw new GiveUp(`The zones need more than ${Math.ceil(this.maxBytes / 2 ** 20)} MB of memory.`);
  }

  release(bytes: number): void {
    this.#bytes -= bytes + OVERHEAD;
  }

  keep(zone: Int32Array): void {
    this.allocate(zone.byteLength);
    this.stored++;
  }

  /** Its overhead stays, for the trail through it. */
  drop(zone: Int32Array): void {
    this.#bytes -= zone.byteLength;
    this.stored--;
  }

  /** Everything that was stored has been let go. */
  startAgain(): void {
    this.#bytes = this.stored = 0;
  }
}
