// A template to look at, and not to edit. It fills the box that it is given.
import { type CSSProperties, type ReactNode, useSyncExternalStore } from "react";
import type { Template } from "../../formats/timed/document.ts";
import { boundsOf } from "../graph-editor/scene.ts";
import { AutomatonShapes } from "./AutomatonShapes.tsx";
import { labelOf } from "./edits.ts";
import { type AutomatonScene, automatonScene, scaleFor } from "./scene.ts";

interface Props {
  template: Template;
  /** Indices into the template's lists: where the process is, and the edge that it just took. */
  location?: number;
  edge?: number;
  caption?: string;
}

const MARGIN = 6;
/** A template of one or two locations is not blown up beside the others. */
const LEAST = { width: 220, height: 140 };

let scenes = new WeakMap<Template, AutomatonScene>();
document.fonts.addEventListener("loadingdone", () => (scenes = new WeakMap()));

function onFonts(listener: () => void): () => void {
  document.fonts.addEventListener("loadingdone", listener);
  return () => document.fonts.removeEventListener("loadingdone", listener);
}

/** All processes of a template share it. */
export function pictureScene(template: Template): AutomatonScene {
  if (!scenes.has(template)) scenes.set(template, automatonScene(template, scaleFor(template)));
  return scenes.get(template)!;
}

export function AutomatonPicture({ template, location, edge, caption }: Props): ReactNode {
  const scene = useSyncExternalStore(onFonts, () => pictureScene(template));
  const box = boundsOf(scene) ?? { x: 0, y: 0, width: 0, height: 0 };
  const [width, height] = (["width", "height"] as const).map((side) => Math.max(LEAST[side], box[side] + 2 * MARGIN));
  const where = location === undefined ? "" : `, in ${labelOf(template, location)}`;
  return (
    <figure className="automaton-picture" style={{ "--width": width } as CSSProperties}>
      {caption && <figcaption>{caption}</figcaption>}
      <svg
        role="img"
        aria-label={(caption ?? template.name) + where}
        viewBox={`${box.x - width / 2} ${box.y - height / 2} ${width} ${height}`}
      >
        <AutomatonShapes
          scene={scene}
          current={location === undefined ? [] : [location]}
          taken={edge === undefined ? [] : [edge]}
        />
      </svg>
    </figure>
  );
}
