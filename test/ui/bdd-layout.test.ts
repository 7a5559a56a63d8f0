import fc from "fast-check";
import { expect, test } from "vitest";
import { Session } from "../../src/engine/session.ts";
import { layOutBdd } from "../../src/ui/bdd-view/layout.ts";
import { documents, seeded } from "../support/random.ts";

test("no node of a BDD touches another, or an edge that passes its row", () => {
  const property = fc.property(documents, (document) => {
    const { diagram, levels } = new Session(document).view({
      subject: { set: "relation" },
      order: [],
      dontCares: false,
      unfolded: [],
    });
    const { nodes, wires } = layOutBdd(
      diagram,
      (level) => level,
      levels.length,
      () => 30,
    );
    expect(wires).toHaveLength(2 * diagram.nodes.filter(({ branches }) => branches).length);
    const spots = [...new Set([...nodes, ...wires.flatMap((wire) => wire.spots)])];
    const touches = (a, b) => a !== b && a.row === b.row && Math.abs(a.x - b.x) < (a.width + b.width) / 2 + 5;
    expect(spots.filter((a) => spots.some((b) => touches(a, b)))).toEqual([]);
  });
  fc.assert(property, seeded(100));
});
