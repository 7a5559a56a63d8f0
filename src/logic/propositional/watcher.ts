/** Sees a method's steps. It is also told of work, about one for each literal read, and may throw to end the run. */
export interface Watcher<Step> {
  observe(step: Step): void;
  spend(work: number): void;
}
