// A terse way to write a network of timed automata.
import { compileTimed } from "../../src/formats/timed/compile.ts";

/**
 * documentOf({
 *   declarations: "chan go; int n;",
 *   templates: {
 *     "P(const int[1,2] pid)": {
 *       declarations: "clock x;",
 *       locations: { B: "x <= 2", C: "committed", D: "urgent x <= 1" },
 *       edges: ["A -> B; guard n == 0; sync go!; update x = 0, n = pid", "B -> C; select e : int[0,1]"],
 *     },
 *   },
 *   system: "system P;",
 *   queries: ["E<> P(1).C"],
 * })
 *
 * Locations come in the order in which the edges name them, and then the others. The first is the initial one, unless
 * `initial` names another. A template may be only its list of edges. Without `system`, all templates are listed.
 */
export function documentOf({ declarations = "", templates = {}, system, queries = [], ...rest }) {
  const drawn = Object.entries(templates).map(([head, body]) => templateOf(head, body));
  return {
    ...rest,
    declarations,
    templates: drawn,
    system: system ?? `system ${drawn.map(({ name }) => name).join(", ")};`,
    queries: queries.map((query) => (typeof query === "string" ? { formula: query, comment: "" } : query)),
    shownQuery: 0,
  };
}

function templateOf(head, body) {
  const {
    declarations = "",
    locations = {},
    edges: lines = [],
    initial,
  } = Array.isArray(body) ? { edges: body } : body;
  const [, name, parameters = ""] = /^([^(]*)(?:\((.*)\))?$/s.exec(head);
  const edges = lines.map((line) => {
    const [ends, ...labels] = line.split(/;\s*(?=(?:select|guard|sync|update)\b)/);
    const [from, to] = ends.split("->").map((end) => end.trim());
    const texts = Object.fromEntries(labels.map((label) => /^(\w+)\s*(.*)$/s.exec(label).slice(1)));
    return { from, to, select: "", guard: "", sync: "", update: "", ...texts };
  });
  const ids = [...new Set([...edges.flatMap(({ from, to }) => [from, to]), ...Object.keys(locations)])];
  return {
    ...{ name, parameters, declarations, edges },
    locations: ids.map((id) => {
      const [, kind = "normal", invariant] = /^(urgent|committed)?\s*(.*)$/s.exec(locations[id] ?? "");
      return { id, name: id, invariant, initial: id === (initial ?? ids[0]), kind };
    }),
  };
}

/** The network and the queries of such a model, or of a document, which must have no errors. */
export function compiledOf(model, queries) {
  const document = Array.isArray(model.templates) ? model : documentOf(model);
  const compiled = compileTimed(document, queries ?? document.queries.map(({ formula }) => formula));
  const error = compiled.diagnostics.find(({ severity }) => severity === "error");
  if (error) throw new Error(`${JSON.stringify(error.place)}: ${error.message}`);
  return compiled;
}
