// The page's end of the workers that answer about a network.
import type { TimedCalls } from "../../engine/timed/answers.ts";
import { EngineClient, Stopped } from "../checking/engine-client.ts";

/** An outdated question that has taken this long is not waited for. */
const PATIENCE_MS = 500;

export class TimedClient extends EngineClient {
  ask<Call extends keyof TimedCalls>(
    document: string,
    call: Call,
    request: TimedCalls[Call]["request"],
  ): Promise<TimedCalls[Call]["answer"]> {
    return this.call("timed", { document, call, request }) as Promise<TimedCalls[Call]["answer"]>;
  }
}

/** A worker for questions that follow the keyboard. Of those that come while it is busy, it takes only the last. */
export class LatestClient {
  readonly #client = new TimedClient(() => {});
  #next?: () => Promise<void>;
  #isBusy = false;
  #impatience?: ReturnType<typeof setTimeout>;

  /** The work is given the worker's failure, if it fails. */
  run(work: (client: TimedClient) => Promise<void>, onFailure: (message: string) => void): void {
    this.#next = () =>
      work(this.#client).catch((error: Error) => void (error instanceof Stopped || onFailure(error.message)));
    if (!this.#isBusy) return void this.#drain();
    clearTimeout(this.#impatience);
    this.#impatience = setTimeout(() => this.#client.stop(), PATIENCE_MS);
  }

  stop(): void {
    this.#next = undefined;
    this.#client.stop();
  }

  async #drain(): Promise<void> {
    this.#isBusy = true;
    for (let work = this.#next; work; work = this.#next) {
      this.#next = undefined;
      await work();
      clearTimeout(this.#impatience);
    }
    this.#isBusy = false;
  }
}
