/** The solutions that have names. */
import { PICK_NAMES, type PickName } from "../../tables/types";
import { samePoint, type Point } from "./points";

export type Picks = Partial<Record<PickName, Point>>;

interface Definition {
  /** What it makes greatest among assignments of one size, compared from the left. */
  merit: (point: Point) => Point;
}

export const PICKS: Record<PickName, Definition> = {
  safe: { merit: (point) => [point.at(-2) ?? 0, ...point] },
  greedy: { merit: (point) => point },
  generous: { merit: (point) => point.toReversed() },
  average: { merit: (point) => [point.reduce((total, count) => total + count, 0), ...point] },
  // Its own measure takes the whole front, so this one only orders gains.
  balanced: { merit: (point) => point },
};

export interface Shortlisted {
  point: Point;
  /** All that lead to it. */
  names: PickName[];
}

/** Picks that coincide are one. */
export function merged(picks: Picks): Shortlisted[] {
  const entries: Shortlisted[] = [];
  for (const name of PICK_NAMES) {
    const point = picks[name];
    const twin = entries.find((entry) => samePoint(entry.point, point));
    if (twin) twin.names.push(name);
    else if (point) entries.push({ point, names: [name] });
  }
  return entries;
}
