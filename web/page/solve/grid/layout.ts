import type { OptionTable } from "../../model/option-table";
import { longest } from "../../text/format";
import { levelMarks } from "../../text/levels";
import { shortNames } from "../../text/short-names";

export const ROW_HEIGHT = 28;

const CHARACTER = 6.8;
const NARROWEST_CELL = 32;
/** From this width, a long heading wraps on to a second line instead of standing upright. */
const WRAPPING_CELL = 68;
const WIDEST_CELL = 104;
const TALLEST_HEAD = 132;

export interface GridLayout {
  nameWidth: number;
  cellWidth: number;
  headHeight: number;
  /** Whether column names stand upright, for want of room. */
  upright: boolean;
  /** The options' names, cut so that they fit and still differ. */
  shortOptions: string[];
  /** What a cell shows for each level. */
  marks: string[];
}

const clamp = (value: number, low: number, high: number) => Math.floor(Math.max(low, Math.min(high, value)));

/** Fits the table to the width if it can, and otherwise makes cells as narrow as they may be. */
export function layOut({ rows, headings, levels }: OptionTable, width: number): GridLayout {
  const [options, slots] = [headings.map(({ option }) => option), headings.flatMap(({ slot }) => slot ?? [])];
  const nameWidth = clamp(longest(rows) * CHARACTER + 20, 44, Math.min(200, width * 0.32));
  const cellWidth = clamp((width - nameWidth) / options.length, NARROWEST_CELL, WIDEST_CELL);
  const headLength = longest([...options, ...slots]) * CHARACTER;
  const fits = headLength <= cellWidth - 2;
  const upright = !fits && cellWidth < WRAPPING_CELL;
  const lines = (fits ? 1 : 2) + (slots.length > 0 ? 1 : 0);
  const headHeight = upright
    ? clamp(headLength + 14, ROW_HEIGHT, TALLEST_HEAD)
    : Math.max(ROW_HEIGHT, 6 + 15 * lines);
  // Words seldom fill two lines.
  const room = upright ? headHeight - 12 : 1.6 * cellWidth;
  return {
    nameWidth,
    cellWidth,
    headHeight,
    upright,
    shortOptions: fits ? options : shortNames(options, Math.floor(room / CHARACTER)),
    marks: levelMarks(levels, Math.floor((cellWidth - 10) / CHARACTER)),
  };
}
