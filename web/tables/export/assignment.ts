/** The chosen assignment as tables: by person, by option, a line a person, and a summary. */
import { loadAt } from "../../../wasm/loads";
import { columnName, rowName } from "../../../wasm/wording/names";
import type { Problem, Solution } from "../../../wasm/types";
import { groupBy } from "../common/collections";
import { capitalised, loadInWords, PEOPLE } from "../common/wording";
import { scheduleOf, slotAt } from "../sessions/schedule";
import type { Source } from "../types";
import { spreadsheetCsv, type Cells } from "./csv";
import { detailsOf, headingsOf, optionName, valuesAt } from "./details";
import { timetableCells } from "./timetable";

export interface Decided {
  problem: Problem;
  solution: Solution;
  source?: Source | undefined;
  seed?: number | undefined;
}

export const VIEWS = ["person", "option", "summary", "timetable"] as const;

export type View = (typeof VIEWS)[number];

/** A line for each pair, and one with blanks for each row or column that has none. Details come last. */
function byEnd(decided: Decided, end: 0 | 1): Cells {
  const { problem, solution, source } = decided;
  const { rowNoun, columnNoun } = source ?? PEOPLE;
  const details = detailsOf(decided);
  const inOrder = (names: string[]) => (end === 0 ? names : names.toReversed());
  const withSlot = (slot: string) => (problem.slots ? [slot] : []);
  const line = (row: number | undefined, column: number | undefined) => [
    ...inOrder([
      row === undefined ? "" : rowName(problem, row),
      column === undefined ? "" : optionName(problem, column),
    ]),
    problem.levels[(problem.ratings[row ?? -1]?.[column ?? -1] ?? 0) - 1] ?? "",
    ...withSlot(column === undefined ? "" : (slotAt(scheduleOf(problem), column) ?? "")),
    ...valuesAt(details.rows, row),
    ...valuesAt(details.columns, column),
  ];
  const pairsOf = groupBy(solution.pairs, (pair) => pair[end]);
  const linesOf = (index: number) =>
    pairsOf.get(index)?.map((pair) => line(...pair)) ?? [
      end === 0 ? line(index, undefined) : line(undefined, index),
    ];
  return [
    [
      ...inOrder([rowNoun.one, columnNoun.one].map(capitalised)),
      "Rating",
      ...withSlot("Slot"),
      ...headingsOf([...details.rows, ...details.columns]),
    ],
    ...Array.from({ length: (end === 0 ? problem.ratings : problem.ratings[0]!).length }, (_, index) =>
      linesOf(index),
    ).flat(),
  ];
}

function summary({ problem, solution, source, seed = 0 }: Decided): Cells {
  const { rowNoun, columnNoun } = source ?? PEOPLE;
  const { pairs, counts, cumulative } = solution;
  const people = capitalised(rowNoun.many);
  const placed = new Set(pairs.map(([row]) => row)).size;
  const out = problem.ratings.filter((_, row) => loadAt(problem.rowLoad, row).max === 0).length;
  const taken = groupBy(pairs, ([, column]) => column);
  return [
    ["Rating", "Pairs", "This or better"],
    ...problem.levels.map((level, index) => [level, counts[index]!, cumulative[index]!]),
    [],
    [`${people} placed`, placed],
    [`${people} not placed`, problem.ratings.length - placed - out],
    ...(out > 0 ? [[`${people} taken out`, out]] : []),
    ["Lottery seed", seed],
    [],
    [capitalised(columnNoun.one), "Taken", "Allowed"],
    ...Array.from(problem.ratings[0]!, (_, column) => [
      columnName(problem, column),
      taken.get(column)?.length ?? 0,
      loadInWords(loadAt(problem.columnLoad, column)),
    ]),
  ];
}

export function assignmentCells(decided: Decided, view: View): Cells {
  if (view === "timetable") return timetableCells(decided, decided.solution.pairs);
  return view === "summary" ? summary(decided) : byEnd(decided, view === "person" ? 0 : 1);
}

/** With slots, people want their timetable. */
export const usualView = ({ slots }: Problem): View => (slots ? "timetable" : "person");

export const assignmentCsv = (decided: Decided, view: View = usualView(decided.problem)): string =>
  spreadsheetCsv(assignmentCells(decided, view));
