// Widens a zone by what no constraint can notice, so that there are finitely many. Every point that is added is simulated
// by one that was there: that one can do whatever it can. With L = U each simulates the other.
import type { Ceilings } from "../../../model/timed/ceilings.ts";
import type { ClockBounds, LowerUpper } from "./clock-bounds.ts";
import { AT_MOST_ZERO, closed, copyOf, type Limit, limited, limitOf, opposite, sizeOf, ticksOf } from "./dbm.ts";
import { UNLIMITED, type Zone } from "./dbm.ts";
import { GiveUp } from "./effort.ts";

const MAX_PIECES = 5000;

/** Extra⁺LU, of Behrmann, Bouyer, Larsen and Pelánek (2006). */
export function extrapolated(zone: Zone, bounds: LowerUpper): Zone {
  const size = sizeOf(zone);
  let matrix = zone;
  for (let i = 0; i < size; i++) {
    const lower = bounds[2 * i];
    const isPastLower = -ticksOf(zone[i]) > lower;
    for (let j = 0; j < size; j++) {
      const [limit, upper] = [zone[i * size + j], bounds[2 * j + 1]];
      if (i === j || limit === UNLIMITED) continue;
      const isPastUpper = -ticksOf(zone[j]) > upper;
      if (!isPastLower && !isPastUpper && ticksOf(limit) <= lower) continue;
      const wider = i > 0 ? UNLIMITED : Math.min(limitOf(-upper, true), AT_MOST_ZERO);
      if (wider === limit) continue;
      if (matrix === zone) matrix = copyOf(zone);
      matrix[i * size + j] = wider;
    }
  }
  return matrix === zone ? zone : closed(matrix)!;
}

type Diagonal = Ceilings["diagonals"][number];

/** The limits from `< low` to `≤ high` are consecutive numbers, and each is a place to cut. */
const cutsOf = ({ low, high }: Diagonal): [first: Limit, last: Limit] => [2 * low, 2 * high + 1];

/** Pieces in each of which the difference compares in one way with every value that it may be compared with. */
function split(zone: Zone, diagonal: Diagonal): Zone[] {
  const [{ left, right }, [first, last], size] = [diagonal, cutsOf(diagonal), sizeOf(zone)];
  const pieces: Zone[] = [];
  let rest = zone;
  for (let cut = Math.max(first, opposite(zone[right * size + left]) + 1); cut <= last; cut++) {
    if (cut >= zone[left * size + right] || pieces.length > MAX_PIECES) break;
    pieces.push(limited(rest, left, right, cut)!);
    rest = limited(rest, right, left, opposite(cut))!;
  }
  return [...pieces, rest];
}

/** The part of `wide` that is between the same cuts as the piece. */
function keptBeside(wide: Zone, piece: Zone, diagonal: Diagonal): Zone {
  const [{ left, right }, [first, last], size] = [diagonal, cutsOf(diagonal), sizeOf(piece)];
  const [above, below] = [piece[left * size + right], opposite(piece[right * size + left])];
  const capped = above <= last ? limited(wide, left, right, Math.max(above, first))! : wide;
  return below >= first ? limited(capped, right, left, opposite(Math.min(below, last)))! : capped;
}

/**
 * Extrapolation alone is wrong where differences of clocks are constrained (Bouyer 2003). So the zone is first split along
 * those constraints, and no piece may grow across one (Bengtsson and Yi 2003).
 */
export function abstracted(zone: Zone, locations: readonly number[], bounds: ClockBounds): Zone[] {
  let pieces = [zone];
  for (const diagonal of bounds.diagonals) {
    const finer: Zone[] = [];
    for (const piece of pieces)
      if (finer.push(...split(piece, diagonal)) > MAX_PIECES)
        throw new GiveUp(
          "Differences of clocks are compared with too many values for zones. Declare narrower ranges for the variables that they are compared with.",
        );
    pieces = finer;
  }
  const here = bounds.at(locations);
  return pieces.map((piece) =>
    bounds.diagonals.reduce((wide, diagonal) => keptBeside(wide, piece, diagonal), extrapolated(piece, here)),
  );
}
