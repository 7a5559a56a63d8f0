/** Tarjan's algorithm. A component comes before those that lead to it. */
export function stronglyConnected(
  states: readonly number[],
  edges: readonly { from: number; to: number }[],
): number[][] {
  const successors = new Map(states.map((state): [number, number[]] => [state, []]));
  for (const { from, to } of edges) successors.get(from)!.push(to);
  const components: number[][] = [];
  /** The least place on the stack that each state is known to reach; Infinity once its component is complete. */
  const low = new Map<number, number>();
  const stack: number[] = [];
  const path: { state: number; place: number; next: number }[] = [];

  function enter(state: number): void {
    low.set(state, stack.length);
    path.push({ state, place: stack.length, next: 0 });
    stack.push(state);
  }

  for (const root of states) {
    if (!low.has(root)) enter(root);
    for (let top = path.at(-1); top; top = path.at(-1)) {
      const successor = successors.get(top.state)![top.next] as number | undefined;
      if (successor !== undefined && !low.has(successor)) enter(successor);
      else if (successor !== undefined) {
        low.set(top.state, Math.min(low.get(top.state)!, low.get(successor)!));
        top.next++;
      } else if (low.get(path.pop()!.state) === top.place) {
        components.push(stack.splice(top.place));
        for (const state of components[components.length - 1]) low.set(state, Infinity);
      }
    }
  }
  return components;
}
