/** Making and changing the three-level matrices that people play with. */
import type { Pair } from "../../../../wasm/types";
import { range, type Ratings } from "./notation";

/** About one cell a row at level 1 and two at level 2: with more, there is seldom anything to trade. */
export function randomRatings(size: number): Ratings {
  const draw = () => {
    const share = Math.random() * (size + 1);
    return share < 0.9 ? 1 : share < 2.6 ? 2 : 3;
  };
  return range(size).map(() => range(size).map(draw));
}

export const withCell = (ratings: Ratings, [row, column]: Pair, level: number): Ratings =>
  ratings.with(row, ratings[row]!.with(column, level));

/** Keeps the cells that still fit. New ones are at level 3. */
export const resized = (ratings: Ratings, size: number): Ratings =>
  range(size).map((row) => range(size).map((column) => ratings[row]?.[column] ?? 3));

/** Rows end at a line break, a semicolon or a bracket. Throws an Error that names the faulty place. */
export function parseRatings(text: string, largest: number): Ratings {
  const rows = text
    .split(/[\n;\]]/)
    .map((line) => line.match(/[^\s,[]+/g))
    .filter((cells) => cells !== null);
  if (rows.length === 0 || rows.length > largest) throw new Error(`Give from 1 to ${largest} rows.`);
  return rows.map((cells, row) => {
    const stray = cells.findIndex((cell) => !/^[123]$/.test(cell));
    if (stray >= 0)
      throw new Error(`Row ${row + 1}, column ${stray + 1} is “${cells[stray]!}”. Use 1, 2 or 3.`);
    if (cells.length !== rows.length) {
      throw new Error(
        `Row ${row + 1} needs ${rows.length} levels for a square matrix, and has ${cells.length}.`,
      );
    }
    return cells.map(Number);
  });
}
