/** The columns that name people, where no heading says so. */
import { share, variety } from "../common/collections";
import { SAMPLE } from "../sheets/frame";
import type { Doubt } from "./doubt";
import type { ColumnProfile } from "./profile";

/** A column with a likeness above this is surely names, even beside an address. */
export const SURELY_NAMES = 1;
const BARELY_NAMES = 0.2;
const FEWEST_ROWS_TO_JOIN = 6;

const hasNoLetters = (cell: string): boolean => !/\p{L}/u.test(cell);
const words = (cell: string): number => cell.split(" ").length;
const isName = (cell: string): boolean =>
  /^[\p{Lu}\p{Lo}]/u.test(cell) && !/[.!?]$/.test(cell) && words(cell) <= 4;
const isProse = (cell: string): boolean => cell.length >= 50 || words(cell) > 5;

/** Names are nearly all different, short, early in the row, and mostly capitalised. At 0 or less, a column has none. */
export function likeness({ sample, index }: ColumnProfile, rows: number): number {
  const own = new Set(sample).size / Math.min(rows, SAMPLE);
  if (rows > 2 && own <= 0.5) return 0;
  const form = 0.3 * share(sample, isName) - 0.6 * share(sample, hasNoLetters) - share(sample, isProse);
  return own + form - 0.01 * Math.min(index, 10);
}

/** A first or a last name: one capitalised word that nearly everyone gave, and that some may share. */
const isNamePart = ({ sample }: ColumnProfile, rows: number): boolean =>
  rows >= FEWEST_ROWS_TO_JOIN &&
  sample.length > 0.9 * Math.min(rows, SAMPLE) &&
  variety(sample) > 0.25 &&
  share(sample, (cell) => /^\p{Lu}[\p{L}'’-]+$/u.test(cell)) > 0.7;

/** The likeliest column of words, joined with a neighbour if both are parts of a name. */
export function namesByCells(
  columns: ColumnProfile[],
  rows: number,
): { names: ColumnProfile[]; doubts: Doubt[] } {
  const worded = columns.filter(({ sample }) => share(sample, hasNoLetters) < 0.5);
  const parts = worded.filter((column) => isNamePart(column, rows));
  const [best = parts.length === 2 ? parts[0] : undefined, second] = worded
    .filter((column) => likeness(column, rows) > BARELY_NAMES)
    .sort((a, b) => likeness(b, rows) - likeness(a, rows));
  if (!best) return { names: [], doubts: [] };

  const partner = parts.includes(best) && parts.find(({ index }) => Math.abs(index - best.index) === 1);
  if (partner) {
    const names = parts.filter((column) => column === best || column === partner);
    return { names, doubts: [["names-joined", { labels: names.map(({ label }) => label) }]] };
  }
  const isClose = second && likeness(second, rows) > likeness(best, rows) - 0.2;
  const doubts: Doubt[] = isClose
    ? [["names-may-be-elsewhere", { label: best.label, other: second.label }]]
    : [];
  return { names: [best], doubts };
}
