import type { Noun, Source } from "../../tables/types";
import { areBids } from "../../tables/common/wording";
import { loadsOf, sharedLoad, type Bounds } from "../model/edit-rules";
import type { Side, Table } from "../model/work";
import { counted, number } from "./format";

const PLACE: Noun = { one: "place", many: "places" };

/** What a load on this side counts: a person takes options, an option has places, and a paper has reviewers. */
export function loadUnit(source: Source, side: Side): Noun {
  if (side === "rows") return source.columnNoun;
  return areBids(source) ? source.rowNoun : PLACE;
}

export function boundsText({ min, max }: Bounds, unit: Noun): string {
  if (max === Infinity) return min > 0 ? `at least ${counted(min, unit)}` : `unlimited ${unit.many}`;
  const most = counted(max, unit);
  if (min === max) return max === 0 ? most : `exactly ${most}`;
  if (min > 0) return `${number(min)} to ${most}`;
  return max === 1 || unit === PLACE ? most : `up to ${most}`;
}

/** One side's loads: "2 places each", or "61 places in all" where they differ. */
export function loadsText(table: Table, source: Source, side: Side): string {
  const [shared, unit] = [sharedLoad(table, side), loadUnit(source, side)];
  if (shared) return `${boundsText(shared, unit)} each`;
  const total = loadsOf(table, side).reduce((sum, { max }) => sum + max, 0);
  return `${boundsText({ min: 0, max: total }, unit)} in all`;
}

export const takesOneEach = (table: Table): boolean => loadsOf(table, "rows").every(({ max }) => max <= 1);
