import { KERNEL_BASE64 } from "./kernel-binary.ts";
import type { SatLiteral } from "./literal.ts";

/** What a step has done, by the kernel's number for it. */
export const OUTCOMES = [
  "satisfiable",
  "unsatisfiable",
  "propagated",
  "conflict",
  "learned",
  "restarted",
  "decided",
] as const;

export const LISTS = { trail: 0, core: 1, lesson: 2, originals: 3, learned: 4 } as const;

export const NO_LITERAL = -1;

/** The exports of kernel/index.ts, where each is specified. */
export interface Kernel {
  readonly memory: WebAssembly.Memory;
  readonly conflict: WebAssembly.Global;
  readonly conflicts: WebAssembly.Global;
  readonly decisions: WebAssembly.Global;
  readonly propagations: WebAssembly.Global;
  readonly restartCount: WebAssembly.Global;
  configure(minimise: boolean, restart: boolean, simplify: boolean, proof: boolean, theory: boolean): void;
  report(resolved: boolean, implied: boolean): void;
  limitMemory(pages: number): void;
  newVariable(): SatLiteral;
  clearIncoming(): void;
  pushIncoming(literal: SatLiteral): void;
  addIncoming(): void;
  assumeIncoming(assumed: number, withinScope: boolean): void;
  defineIncoming(): void;
  keepInScope(literal: SatLiteral): void;
  preprocess(subsumes: boolean, eliminates: boolean): void;
  step(wanted: SatLiteral): number;
  restart(): number;
  search(untilConflicts: number, untilPropagations: number): number;
  imply(literal: SatLiteral): void;
  freeze(literal: SatLiteral): void;
  prefer(literal: SatLiteral): void;
  isEliminated(literal: SatLiteral): number;
  valueOf(literal: SatLiteral): number;
  levelOf(literal: SatLiteral): number;
  reasonOf(literal: SatLiteral): number;
  activityOf(literal: SatLiteral): number;
  sizeOf(list: number): number;
  itemOf(list: number, i: number): number;
  clauseSize(offset: number): number;
  clauseLiteral(offset: number, i: number): SatLiteral;
}

/** The imports of kernel/host.ts. */
export type Host = {
  outOfMemory(): never;
  prove(isDeletion: number, literals: number, size: number): void;
  resolved(literal: SatLiteral): void;
  implied(literal: SatLiteral): void;
  consult(isComplete: number): boolean;
  backtracked(size: number): void;
  explain(literal: SatLiteral): void;
};

let compiled: WebAssembly.Module | undefined;

export function instantiateKernel(host: Host): Kernel {
  compiled ??= new WebAssembly.Module(Uint8Array.from(atob(KERNEL_BASE64), (byte) => byte.charCodeAt(0)));
  return new WebAssembly.Instance(compiled, { host }).exports as unknown as Kernel;
}

export function itemsOf(kernel: Kernel, list: number): number[] {
  const items: number[] = [];
  for (let i = 0, size = kernel.sizeOf(list); i < size; i++) items.push(kernel.itemOf(list, i));
  return items;
}

export function handOver(kernel: Kernel, literals: Iterable<SatLiteral>): void {
  kernel.clearIncoming();
  for (const literal of literals) kernel.pushIncoming(literal);
}
