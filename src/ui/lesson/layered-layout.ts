// Places a tree or a DAG in layers, with no two nodes overlapping. Edges lead from a layer to a later one.
// "Along" is the direction within a layer. A forest is laid out tidily, after Reingold and Tilford. Any other graph is
// laid out after Sugiyama: long edges get a waypoint in each layer, and sweeps reduce crossings and straighten edges.

export interface LayoutGraph {
  /** Each node's extent along its layer, and its layer if the caller fixes that. */
  nodes: { breadth: number; layer?: number }[];
  edges: { from: number; to: number }[];
}

export interface Place {
  layer: number;
  along: number;
}

export interface Layered {
  places: Place[];
  /** For each edge, its waypoints between its ends. */
  routes: Place[][];
}

const GAP = 16;
const SWEEPS = 8;

function neighbours(count: number, edges: LayoutGraph["edges"]): { above: number[][]; below: number[][] } {
  const [above, below] = [0, 1].map(() => Array.from({ length: count }, (): number[] => []));
  for (const { from, to } of edges) {
    below[from].push(to);
    above[to].push(from);
  }
  return { above, below };
}

/** Each node lies just past its last predecessor, and one that has none just before its first successor. */
function layersOf({ nodes, edges }: LayoutGraph): number[] {
  const { above, below } = neighbours(nodes.length, edges);
  const waiting = above.map(({ length }) => length);
  const sources = [...nodes.keys()].filter((node) => waiting[node] === 0);
  const layers = nodes.map(({ layer }) => layer ?? 0);
  const order = [...sources];
  for (const node of order)
    for (const next of below[node]) {
      layers[next] = Math.max(layers[next], layers[node] + 1);
      if (--waiting[next] === 0) order.push(next);
    }
  for (const node of sources)
    if (nodes[node].layer === undefined && below[node].length > 0)
      layers[node] = below[node].reduce((least, next) => Math.min(least, layers[next]), Infinity) - 1;
  return layers;
}

/** For each depth of a subtree, how far it reaches to either side of its root. */
type Contour = { left: number; right: number }[];

/** Puts subtrees side by side, as near as their contours allow, and centres the row on 0. */
function packed(contours: Contour[]): { offsets: number[]; contour: Contour } {
  const whole: Contour = [];
  const offsets = contours.map((contour) => {
    const offset = contour.reduce(
      (most, { left }, depth) => (depth < whole.length ? Math.max(most, whole[depth].right + GAP - left) : most),
      0,
    );
    contour.forEach(({ left, right }, depth) => {
      whole[depth] = { left: whole[depth]?.left ?? left + offset, right: right + offset };
    });
    return offset;
  });
  const middle = (offsets.at(-1) ?? 0) / 2;
  return {
    offsets: offsets.map((offset) => offset - middle),
    contour: whole.map(({ left, right }) => ({ left: left - middle, right: right - middle })),
  };
}

function tidyForest({ nodes, edges }: LayoutGraph): Layered {
  const { above, below } = neighbours(nodes.length, edges);
  const roots = [...nodes.keys()].filter((node) => above[node].length === 0);
  const order = [...roots];
  for (const node of order) for (const child of below[node]) order.push(child);

  const contours = new Map<number, Contour>();
  const places = nodes.map((): Place => ({ layer: 0, along: 0 }));
  function pack(row: number[]): Contour {
    const { offsets, contour } = packed(row.map((node) => contours.get(node)!));
    row.forEach((node, i) => {
      places[node].along = offsets[i];
      contours.delete(node);
    });
    return contour;
  }
  for (const node of order.toReversed())
    contours.set(node, [{ left: -nodes[node].breadth / 2, right: nodes[node].breadth / 2 }, ...pack(below[node])]);
  pack(roots);
  for (const node of order)
    for (const child of below[node])
      places[child] = { layer: places[node].layer + 1, along: places[node].along + places[child].along };
  return { places, routes: edges.map(() => []) };
}

/** The places nearest to the wanted ones that keep a row's order and distances, by pooling adjacent violators. */
function spread(wanted: number[], breadths: number[]): number[] {
  let end = 0;
  const least = breadths.map((breadth) => (end += breadth + GAP) - breadth / 2);
  const pools: { mean: number; size: number }[] = [];
  wanted.forEach((place, i) => {
    let pool = { mean: place - least[i], size: 1 };
    while (pools.length > 0 && pools.at(-1)!.mean > pool.mean) {
      const { mean, size } = pools.pop()!;
      pool = { mean: (mean * size + pool.mean * pool.size) / (size + pool.size), size: size + pool.size };
    }
    pools.push(pool);
  });
  return pools.flatMap(({ mean, size }) => new Array<number>(size).fill(mean)).map((shift, i) => shift + least[i]);
}

function sugiyama(graph: LayoutGraph): Layered {
  const layers = layersOf(graph);
  const breadths = graph.nodes.map(({ breadth }) => breadth);
  const links: LayoutGraph["edges"] = [];
  const waypoints = graph.edges.map(({ from, to }) => {
    const passed: number[] = [];
    for (let layer = layers[from] + 1; layer < layers[to]; layer++) {
      breadths.push(0);
      passed.push(layers.push(layer) - 1);
    }
    [from, ...passed].forEach((node, i) => links.push({ from: node, to: passed[i] ?? to }));
    return passed;
  });
  const { above, below } = neighbours(layers.length, links);

  // The rows start in depth-first order, so that operands tend to stay in theirs.
  const rows = Array.from({ length: layers.reduce((most, layer) => Math.max(most, layer + 1), 0) }, (): number[] => []);
  const seen = new Set<number>();
  for (
    const pending = [...graph.nodes.keys()].filter((node) => above[node].length === 0).reverse();
    pending.length > 0;
  ) {
    const node = pending.pop()!;
    if (seen.has(node)) continue;
    seen.add(node);
    rows[layers[node]].push(node);
    for (const next of below[node].toReversed()) pending.push(next);
  }

  const along = new Array<number>(layers.length).fill(0);
  function settle(row: number[], pulls: number[][][], reorder: boolean): void {
    const wanted = new Map(
      row.map((node) => {
        const others = pulls.flatMap((pull) => pull[node]);
        return [
          node,
          others.length > 0 ? others.reduce((sum, other) => sum + along[other], 0) / others.length : along[node],
        ];
      }),
    );
    if (reorder) row.sort((a, b) => wanted.get(a)! - wanted.get(b)!);
    const places = spread(
      row.map((node) => wanted.get(node)!),
      row.map((node) => breadths[node]),
    );
    row.forEach((node, i) => (along[node] = places[i]));
  }
  // Nothing pulls a node that has no edge, so it would drift. It joins the end of its row when the others have settled.
  const isAlone = (node: number) => above[node].length + below[node].length === 0;
  const alone = rows.map((row) => row.filter(isAlone));
  rows.forEach((row, layer) => (rows[layer] = row.filter((node) => !isAlone(node))));
  for (const row of rows) settle(row, [], false);
  for (let sweep = 0; sweep < SWEEPS; sweep++) {
    for (const row of rows.toReversed()) settle(row, [below], sweep > 0);
    for (const row of rows) settle(row, [above], true);
  }
  for (let sweep = 0; sweep < SWEEPS; sweep++) for (const row of rows) settle(row, [above, below], false);
  rows.forEach((row, layer) => {
    for (const node of alone[layer]) along[node] = along[row.at(-1) ?? node];
    settle([...row, ...alone[layer]], [], false);
  });

  const placeOf = (node: number): Place => ({ layer: layers[node], along: along[node] });
  return {
    places: graph.nodes.map((_, node) => placeOf(node)),
    routes: waypoints.map((passed) => passed.map(placeOf)),
  };
}

/** The graph must have no cycle. A tree's children are in the order of their edges. */
export function layered(graph: LayoutGraph): Layered {
  const isForest = new Set(graph.edges.map(({ to }) => to)).size === graph.edges.length;
  return isForest && graph.nodes.every(({ layer }) => layer === undefined) ? tidyForest(graph) : sugiyama(graph);
}
