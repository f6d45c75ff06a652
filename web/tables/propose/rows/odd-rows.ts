/** Rows among the data that are no answers: capacities, tallies, another table. They show once the wishes are known. */
import { distinct, largest, memoised, share, tallied } from "../../common/collections";
import { isNumber, parseNumber, plainWords } from "../../common/text";
import type { RowRole } from "../../mapping/mapping";
import { SAMPLE, type Column } from "../../sheets/frame";
import { cellAt, filledCells, type Row } from "../../sheets/sheet";
import { hintOf, likelyHintOf } from "../../vocabulary/headings";
import { parseLoad } from "../../vocabulary/loads";
import { kindOfRating } from "../../vocabulary/ratings";
import type { Doubt } from "../doubt";
import type { Profile } from "../profile";
import { addsUp } from "./totals";

const EDGE = 3;
const LONGEST_TAIL = 100;

export interface OddRows {
  roles: Map<Row, RowRole>;
  doubts: { line: number; doubt: Doubt }[];
}

const mayBeAName = (label: string): boolean => /^(?:max|min|maximo)$/.test(plainWords(label));

/** Tells whether a row's wishes are of another kind than those of the others, or far outside them. */
function strangeness(rows: Row[], wishes: Column[]): (row: Row) => boolean {
  const cellsOf = (row: Row): string[] => wishes.map(({ index }) => cellAt(row, index)).filter(Boolean);
  const [sample, isNumeric] = [rows.slice(0, SAMPLE), memoised(isNumber)];
  const rowsWith = tallied(sample.flatMap((row) => [...new Set(cellsOf(row))]));
  const isCommon = (cell: string): boolean => (rowsWith.get(cell) ?? 0) > (sample.length < 10 ? 1 : 2);
  const answered = sample.map(cellsOf).filter((cells) => cells.length > 0);
  const areNumbers = share(answered, (cells) => share(cells, isNumeric) > 0.5) > 0.5;
  const isSettled = share(answered, (cells) => share(cells, isCommon) > 0.75) > 0.6;
  const common = [...rowsWith.keys()].filter(isCommon);
  const top = largest(common.flatMap((cell) => parseNumber(cell) ?? []));
  const inner = new Set(sample.slice(EDGE - 1, -EDGE).flatMap(cellsOf));
  const hasDigits = common.some((cell) => /\d/.test(cell));
  const isStrange = (cell: string): boolean => {
    if (!areNumbers && isNumeric(cell)) return !inner.has(cell);
    if (isCommon(cell) || kindOfRating(cell) === "mark") return false;
    if (!areNumbers) return isSettled && !hasDigits && /^\d/.test(cell);
    const number = parseNumber(cell);
    return number === undefined || (isSettled && (number > top + 1 || !Number.isInteger(number)));
  };
  return (row) => answered.length > 2 && share(cellsOf(row), isStrange) > 0.5;
}

/** `outside` are the rows near the data that have no use so far. */
function loadRows(rows: Row[], outside: Row[], wishes: Column[], isStrange: (row: Row) => boolean): OddRows {
  const holdsCounts = (row: Row): boolean =>
    share(wishes, ({ index }) => parseLoad(cellAt(row, index))) > 0.5;
  const isWish = new Set(wishes.map(({ index }) => index));
  const labelled = [
    ...new Set([...outside.filter(holdsCounts), ...rows.slice(0, EDGE), ...rows.slice(-EDGE)]),
  ].flatMap((row) => {
    const labels = row.cells.filter((cell, index) => cell && !isWish.has(index));
    return labels.flatMap((label) => {
      const bound =
        hintOf(label) ?? (isStrange(row) || outside.includes(row) ? likelyHintOf(label) : undefined);
      const isLoad = (bound === "min" || bound === "max") && (labels.length === 1 || !mayBeAName(label));
      return isLoad ? [{ row, label, bound }] : [];
    });
  });
  const found: OddRows = { roles: new Map(), doubts: [] };
  for (const { row, label, bound } of labelled) {
    const standsApart =
      outside.includes(row) || row.line > (rows[rows.indexOf(row) - 1] ?? row).line + 1 || isStrange(row);
    if (standsApart || labelled.length > 1 || !mayBeAName(label)) found.roles.set(row, bound);
    else
      found.doubts.push({
        line: row.line,
        doubt: ["person-may-be-capacities", { row: row.line, name: label }],
      });
  }
  for (const { line } of outside.filter(
    (row) => row.line < (rows[0]?.line ?? 0) && holdsCounts(row) && !found.roles.has(row),
  )) {
    found.doubts.push({ line, doubt: ["row-may-be-capacities", { row: line }] });
  }
  return found;
}

/** The rows at the end from the first strange one on, if none of them is an answer like the others. */
function strangeTail(rows: Row[], wishes: Column[], isStrange: (row: Row) => boolean): Row[] {
  const known = new Set(
    rows
      .slice(0, Math.min(SAMPLE, rows.length / 2))
      .flatMap((row) => wishes.map(({ index }) => cellAt(row, index))),
  );
  const isForeign = (row: Row): boolean =>
    wishes.every(({ index }) => !row.cells[index] || !known.has(row.cells[index]));
  const tail = rows.slice(Math.max(2, rows.length - LONGEST_TAIL));
  const run = tail.slice(tail.findLastIndex((row) => !isStrange(row) && !isForeign(row)) + 1);
  const first = run.findIndex(isStrange);
  if (first < 0) return [];
  // Another table begins at its own headings, after an empty row.
  const gap = run.findLastIndex((row, at) => at <= first && row.line > rows[rows.indexOf(row) - 1]!.line + 1);
  const block = run.slice(gap < 0 ? first : gap);
  return gap < 0 ? block.filter(isStrange) : block;
}

/** The strange rows at the start of a grid, and at the end of any table. One strange cell is a slip, and is refused as such. */
function strangeRows(
  rows: Row[],
  wishes: Column[],
  isStrange: (row: Row) => boolean,
  isGrid: boolean,
): Row[] {
  const isWhole = (row: Row): boolean => wishes.filter(({ index }) => row.cells[index]).length > 1;
  const firstAnswer = rows.slice(0, EDGE).findIndex((row) => !(isGrid && isStrange(row) && isWhole(row)));
  const tail = strangeTail(rows, wishes, isStrange);
  return [...rows.slice(0, Math.max(0, firstAnswer)), ...(tail.length > 1 || tail.some(isWhole) ? tail : [])];
}

/** `areGiven` says that a person chose the data rows, which then all stay. */
export function oddRows(
  profile: Profile,
  roleOf: RowRole[],
  wishes: Column[],
  { isGrid, areGiven }: { isGrid: boolean; areGiven: boolean },
): OddRows {
  const rows = areGiven ? [] : profile.rows;
  const isStrange = strangeness(rows, wishes);
  const unused = profile.sheet.rows.filter((_, at) => roleOf[at] === "ignore");
  const outside = distinct([...unused.slice(0, 2 * EDGE), ...unused.slice(-EDGE)]);
  const found: OddRows = isGrid
    ? loadRows(rows, outside, wishes, isStrange)
    : { roles: new Map(), doubts: [] };

  const strange = strangeRows(
    rows.filter((row) => !found.roles.has(row)),
    wishes,
    isStrange,
    isGrid,
  );
  for (const row of strange) found.roles.set(row, "ignore");
  const answers = rows.filter((row) => !found.roles.has(row));
  const unexplained = strange.filter((row) => !addsUp(row, answers));
  const [first] = unexplained;
  if (first) {
    const args = { rows: unexplained.map(({ line }) => line), values: filledCells(first).slice(0, 4) };
    found.doubts.push({ line: first.line, doubt: ["rows-unlike-answers", args] });
  }
  return found;
}
