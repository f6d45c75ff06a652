/** The paper's way of writing things. */
import type { Pair, Problem } from "../../../../wasm/types";

export type Ratings = number[][];

export const range = (length: number): number[] => Array.from({ length }, (_, index) => index);

const withDigits = (digits: string) => (value: number | string) =>
  String(value).replace(/\d/g, (digit) => digits.charAt(Number(digit)));

export const subscript = withDigits("₀₁₂₃₄₅₆₇₈₉");
export const superscript = withDigits("⁰¹²³⁴⁵⁶⁷⁸⁹");

export const rowLabel = (row: number): string => `a${subscript(row + 1)}`;
export const columnLabel = (column: number): string => `t${subscript(column + 1)}`;
export const signed = (value: number): string => (value > 0 ? `+${value}` : String(value).replace("-", "−"));

/** A short one is kept on one line. */
export const vector = (values: readonly number[]): string =>
  `(${values.join(values.length > 5 ? ", " : ",\u00a0")})`;

export const pairLabel = ([row, column]: Pair): string => rowLabel(row) + columnLabel(column);

/** The paper's x, for an assignment that is given as a column for each row. */
export const xVector = (columns: readonly number[]): string => vector(columns.map((column) => column + 1));

export const pairsOf = (columns: readonly number[]): Pair[] => columns.map((column, row) => [row, column]);

/** The vertices of a path, from its stops between s and e: a row, a column, a row, and so on. */
export const verticesOf = (stops: readonly number[]): string[] => [
  "s",
  ...stops.map((stop, place) => (place % 2 === 0 ? rowLabel(stop) : columnLabel(stop))),
  "e",
];

export const hasPair = (pairs: readonly Pair[], row: number, column: number): boolean =>
  pairs.some((pair) => pair[0] === row && pair[1] === column);

export function problemOf(ratings: Ratings, levelCount: number): Problem {
  return {
    levels: range(levelCount).map((index) => String(index + 1)),
    ratings,
    rows: range(ratings.length).map(rowLabel),
    columns: range(ratings.length).map(columnLabel),
  };
}
