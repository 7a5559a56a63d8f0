// The kernel's exports. ../kernel-instance.ts declares the same list for TypeScript.
export { activityOf } from "./activity";
export { clauseLiteral, clauseSize, freeze, isEliminated, itemOf, levelOf, prefer, reasonOf, sizeOf } from "./inspect";
export { preprocess } from "./preprocess";
export { propagations } from "./propagate";
export { restartCount } from "./restart";
export { defineIncoming, keepInScope } from "./scope";
export {
  addIncoming,
  assumeIncoming,
  conflict,
  conflicts,
  decisions,
  newVariable,
  restart,
  search,
  step,
} from "./search";
export { configure, report } from "./settings";
export { imply } from "./theory";
export { valueOf } from "./variables";
export { clearIncoming, limitMemory, pushIncoming } from "./vector";
