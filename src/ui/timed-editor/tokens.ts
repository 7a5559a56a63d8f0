// The names of the processes, beside the locations that they are in.
import { along, type Box } from "../graph-editor/geometry.ts";
import { placeBlocks } from "./label-places.ts";
import { type AutomatonScene, TOKEN_HEIGHT } from "./scene.ts";
import { widthOf } from "./typeset.ts";

export interface Token extends Box {
  location: number;
  text: string;
}

/** Names the processes that are in each location, without moving anything else. */
export function tokensIn(scene: AutomatonScene, processes: ReadonlyMap<number, readonly string[]>): Token[] {
  const tokens = [...processes].flatMap(([location, names]) => {
    const owner = scene.states.at(location);
    if (!owner) return [];
    const text = namesText(names);
    const [width, height] = [0.87 * widthOf({ kind: "name", text }) + 14, TOKEN_HEIGHT];
    return [{ location, text, width, height, owner, wish: along(owner, -Math.PI / 2, owner.r + height) }];
  });
  const { places } = placeBlocks(tokens, scene.obstacles);
  return tokens.map(({ location, text }, i) => ({ location, text, ...places[i] }));
}

const MAX_NAMES = 4;

/** "P(1) (2) (5)", or "A, B, C +9". */
function namesText(names: readonly string[]): string {
  const shown = names.length > MAX_NAMES ? names.slice(0, MAX_NAMES - 1) : names;
  const stem = (name?: string) => /^\w+(?=\()/.exec(name ?? "")?.[0];
  const parts = shown.map((name, i) =>
    i === 0
      ? name
      : stem(name) && stem(name) === stem(shown[i - 1])
        ? ` ${name.slice(stem(name)!.length)}`
        : `, ${name}`,
  );
  return parts.join("") + (shown === names ? "" : ` +${names.length - shown.length}`);
}
