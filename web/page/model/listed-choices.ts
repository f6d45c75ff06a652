/** Tables in which each person names a few options out of many. */
import { FORBIDDEN } from "../../../wasm/levels";
import { sum } from "../../tables/common/collections";
import { scheduleOf } from "../../tables/sessions/schedule";
import type { Partner } from "./pairs";
import type { Table } from "./work";

/** With fewer options, a grid fits and shows more. */
const FEWEST_OPTIONS = 9;
const MOST_LISTED_SHARE = 0.4;
const SAMPLED_ROWS = 200;

/** The level of what people left out: the commonest, which may be the forbidden one. */
export function unlistedLevel({ levels, ratings }: Table): number | undefined {
  const cells = new Array<number>(levels.length + 1).fill(0);
  const step = Math.ceil(ratings.length / SAMPLED_ROWS);
  for (let row = 0; row < ratings.length; row += step) for (const level of ratings[row]!) cells[level]!++;
  const commonest = cells.indexOf(Math.max(...cells));
  const listed = sum(cells.slice(1, commonest === FORBIDDEN ? undefined : commonest));
  return commonest !== 1 && listed <= MOST_LISTED_SHARE * sum(cells) ? commonest : undefined;
}

export const suitsLines = (table: Table): boolean =>
  scheduleOf(table).options.length >= FEWEST_OPTIONS && unlistedLevel(table) !== undefined;

export interface ListedChoice extends Partner {
  isAssigned: boolean;
}

/** What one person put above the rest, and whatever else they were given. Sessions that they rate alike are one. */
export function listedChoices(
  table: Table,
  row: number,
  unlisted: number,
  assigned: number[],
): ListedChoice[] {
  const ratings = table.ratings[row]!;
  const isListed = (level: number) => level !== FORBIDDEN && (unlisted === FORBIDDEN || level < unlisted);
  return scheduleOf(table)
    .options.flatMap(({ columns }) => {
      const shown = columns.filter((column) => isListed(ratings[column]!) || assigned.includes(column));
      const alike = (column: number) => shown.filter((other) => ratings[other] === ratings[column]);
      return shown
        .filter((column) => alike(column)[0] === column)
        .map((index) => ({
          index,
          level: ratings[index]!,
          isAssigned: alike(index).some((column) => assigned.includes(column)),
        }));
    })
    .sort((a, b) => a.level - b.level);
}
