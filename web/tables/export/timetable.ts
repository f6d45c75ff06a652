/** One line a person, however many options they have: a column for each slot, or for their first, second and so on. */
import { rowName } from "../../../wasm/wording/names";
import type { Pair, Problem } from "../../../wasm/types";
import { groupBy, largest } from "../common/collections";
import { capitalised, PEOPLE } from "../common/wording";
import { scheduleOf } from "../sessions/schedule";
import type { Detail } from "../types";
import type { Cells } from "./csv";
import { detailsOf, headingsOf, optionName, valuesAt, type Described } from "./details";

export interface Timetable {
  headings: string[];
  /** For each of the rows asked for, the column that it has under each heading. */
  lines: (number | undefined)[][];
}

/** Options in no slot follow the slots, best rated first. */
export function timetableOf(
  problem: Problem,
  pairs: Pair[],
  optionNoun: string,
  rows = [...problem.ratings.keys()],
): Timetable {
  const { slots, sessions } = scheduleOf(problem);
  const pairsOf = groupBy(pairs, ([row]) => row);
  const lines = rows.map((row) => {
    const ratings = problem.ratings[row]!;
    const columns = (pairsOf.get(row) ?? []).map(([, column]) => column);
    const free = columns.filter((column) => sessions[column]!.slot === undefined);
    return [
      ...slots.map((_, slot) => columns.find((column) => sessions[column]!.slot === slot)),
      ...free.sort((a, b) => ratings[a]! - ratings[b]!),
    ];
  });
  const more = Math.max(1, largest(lines.map(({ length }) => length))) - slots.length;
  const noun = capitalised(optionNoun);
  const headings = [
    ...slots,
    ...Array.from({ length: more }, (_, index) => (more > 1 ? `${noun} ${index + 1}` : noun)),
  ];
  return { headings, lines: lines.map((line) => headings.map((_, index) => line[index])) };
}

/** Of some `rows` only, and `without` the detail that they share. */
export function timetableCells(
  described: Described,
  pairs: Pair[],
  { rows = [...described.problem.ratings.keys()], without = "" } = {},
): Cells {
  const { problem } = described;
  const { rowNoun, columnNoun } = described.source ?? PEOPLE;
  const { headings, lines } = timetableOf(problem, pairs, columnNoun.one, rows);
  const all = detailsOf(described);
  const isShown = ({ heading }: Detail) => heading !== without;
  const details = { rows: all.rows.filter(isShown), columns: all.columns.filter(isShown) };
  const optionHeadings = (heading: string) =>
    headingsOf(details.columns).map((detail) => (headings.length > 1 ? `${heading}: ${detail}` : detail));
  return [
    [capitalised(rowNoun.one), ...headings, ...headingsOf(details.rows), ...headings.flatMap(optionHeadings)],
    ...lines.map((line, at) => [
      rowName(problem, rows[at]!),
      ...line.map((column) => (column === undefined ? "" : optionName(problem, column))),
      ...valuesAt(details.rows, rows[at]),
      ...line.flatMap((column) => valuesAt(details.columns, column)),
    ]),
  ];
}
