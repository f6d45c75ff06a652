/** A problem while it is being read: what the answers give, and further sheets add to. */
import { checkSize } from "../common/limits";
import { BLANK, type Scale } from "../mapping/mapping";
import type { Roster } from "../names/roster";

/** The people and the options. */
export interface Cast {
  rows: Roster;
  columns: Roster;
}

export interface Draft extends Cast {
  ratings: Uint8Array[];
  /** The ratings for each slot that has wishes of its own. `ratings` then has the best of all. */
  blocks?: Map<string, Uint8Array[]> | undefined;
  scale: Scale;
}

export function blankRatings(place: string, rows: number, columns: number): Uint8Array[] {
  checkSize(place, rows, columns);
  return Array.from({ length: rows }, () => new Uint8Array(columns).fill(BLANK));
}

export function transposed(place: string, draft: Draft): Draft {
  const { rows, columns, ratings, blocks } = draft;
  const turned = (table: Uint8Array[]): Uint8Array[] => {
    const cells = blankRatings(place, columns.size, rows.size);
    table.forEach((row, r) => {
      row.forEach((level, c) => (cells[c]![r] = level));
    });
    return cells;
  };
  const turnedBlocks = blocks && new Map(Array.from(blocks, ([slot, block]) => [slot, turned(block)]));
  return { ...draft, rows: columns, columns: rows, ratings: turned(ratings), blocks: turnedBlocks };
}

/** The ratings, with blanks for the people and options that other sheets added. */
export function grownRatings(place: string, { rows, columns, ratings }: Draft): Uint8Array[] {
  if (ratings.length === rows.size && ratings[0]?.length === columns.size) return ratings;
  const grown = blankRatings(place, rows.size, columns.size);
  ratings.forEach((row, index) => {
    grown[index]!.set(row);
  });
  return grown;
}
