import type { Diagram, Level } from "../../engine/answers.ts";

/** The ids of the nodes from the root to a terminal, or to a folded node. */
export type Path = number[];

/** Gives the path of a state's code; in the transition relation, primed variables read the second code. */
export function pathThrough({
  diagram,
  levels,
}: {
  diagram: Diagram;
  levels: Level[];
}): (code: string, nextCode: string) => Path {
  const nodes = new Map(diagram.nodes.map((node) => [node.id, node]));
  return (code, nextCode) => {
    const path = [diagram.root];
    for (let node = nodes.get(diagram.root); node?.branches; node = nodes.get(path[path.length - 1])) {
      const { bit, primed } = levels[node.level];
      path.push((primed ? nextCode : code)[bit] === "1" ? node.branches.high : node.branches.low);
    }
    return path;
  };
}
