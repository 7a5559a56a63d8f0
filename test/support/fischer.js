// Fischer's protocol for any number of processes, with the locations that the course gives it.
import { compiledOf } from "./timed.js";

export const ALL_WAIT = "E<> forall (i : id_t) P(i).C";
export const FAIRNESS = "GF P(1).B -> GF P(1).CS";
export const EXCLUSION = "A[] forall (i : id_t) forall (j : id_t) P(i).CS && P(j).CS imply i == j";

/** The turn is free while `id` is 0; or, `withFlag`, while a flag says so, and then `id` always names a process. */
export function fischerModel(count, { withFlag = false } = {}) {
  const [isFree, take, release] = withFlag
    ? ["!isTaken", "id = pid, isTaken = true", "isTaken = false"]
    : ["id == 0", "id = pid", "id = 0"];
  return {
    declarations: withFlag
      ? `typedef scalar[${count}] id_t; id_t id; bool isTaken;`
      : `typedef int[1,${count}] id_t; int id;`,
    templates: {
      "P(const id_t pid)": {
        declarations: "clock x;",
        locations: { B: "x <= 2" },
        edges: [
          `A -> B; guard ${isFree}; update x = 0`,
          `B -> C; guard x <= 2; update x = 0, ${take}`,
          `C -> B; guard ${isFree}; update x = 0`,
          "C -> CS; guard x > 2 && id == pid",
          `CS -> A; update ${release}`,
        ],
      },
    },
  };
}

/** The network of a model, and the goal of one query. */
export function problemOf(model, formula) {
  const { network, queries } = compiledOf(model, [formula]);
  return { network, goal: queries[0].query.goal };
}

/** Runs a search of either engine to its end. */
export function outcomeOf(search) {
  for (;;) {
    const { done, value } = search.next();
    if (done) return value;
  }
}
