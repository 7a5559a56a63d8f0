export let minimises = true;
export let restarts = true;
export let simplifies = true;
export let hasProof = false;
export let hasTheory = false;
export let reportsResolved = false;
export let reportsImplied = false;

export function configure(minimise: bool, restart: bool, simplify: bool, proof: bool, theory: bool): void {
  minimises = minimise;
  restarts = restart;
  simplifies = simplify;
  hasProof = proof;
  hasTheory = theory;
}

export function report(resolved: bool, implied: bool): void {
  reportsResolved = resolved;
  reportsImplied = implied;
}
