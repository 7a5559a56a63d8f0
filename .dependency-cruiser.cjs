// Imports point down this list, never up or sideways. docs/architecture.md says what each layer is for.
const LAYERS = [
  ["ui"],
  ["cli", "worker"],
  ["engine"],
  ["check"],
  ["formats"],
  ["model"],
  ["smt"],
  ["bdd", "sat"],
  ["logic"],
];

const under = (folders) => `^src/(${folders.join("|")})/`;
const rule = (name, from, to) => ({ name, severity: "error", from, to });

const downwards = LAYERS.slice(1).flatMap((layer, i) =>
  layer.map((folder) => {
    const forbidden = [...LAYERS.slice(0, i + 1).flat(), ...layer.filter((other) => other !== folder)];
    return rule(`${folder}-imports-down`, { path: under([folder]) }, { path: under(forbidden) });
  }),
);

module.exports = {
  forbidden: [
    ...downwards,
    rule(
      "page-checks-nothing",
      { path: under(["ui"]) },
      { path: under(["cli", "check", "model", "smt", "bdd", "sat"]) },
    ),
    rule(
      "page-takes-only-types",
      // The single file has the worker's code within it as text, and runs none of it in the page.
      { path: under(["ui"]), pathNot: "^src/ui/host/single-file\\.ts$" },
      { path: under(["engine", "worker"]), dependencyTypesNot: ["type-only"] },
    ),
    rule("solvers-know-no-models", { path: under(["formats", "model"]) }, { path: under(["smt", "bdd", "sat"]) }),
    rule("node-only-in-cli", { pathNot: "^src/cli/|/build-kernels\\.js$" }, { dependencyTypes: ["core"] }),
    rule("no-cycles", {}, { circular: true, viaOnly: { dependencyTypesNot: ["type-only"] } }),
  ],
  options: {
    doNotFollow: { path: "node_modules" },
    tsPreCompilationDeps: true,
    tsConfig: { fileName: "tsconfig.json" },
  },
};
