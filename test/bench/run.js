// `npm run bench -- [PART…]`. docs/performance.md gives each part's method and figures.

/** Each loads a module whose `run` takes the part's arguments. */
const OF_COMMAND = {
  cnf: () => import("./cnf.js"),
  aiger: () => import("./aiger.js"),
  smv: () => import("./smv.js"),
  open: () => import("./open.js"),
  families: () => import("./families.js"),
  kernel: () => import("./kernel.js"),
  worker: () => import("./worker.js"),
  timed: () => import("./timed.js"),
};

const [part, ...rest] = process.argv.slice(2);
if (Object.hasOwn(OF_COMMAND, part)) await (await OF_COMMAND[part]()).run(...rest);
// The page's parts are its own to choose among.
else await import("./page.js");
if (part === undefined) await (await OF_COMMAND.timed()).run();
