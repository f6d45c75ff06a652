/** The lists that are handed out: one for each option, or for each value of a detail. None shows a rating. */
import { loadAt } from "../../../wasm/loads";
import { rowName } from "../../../wasm/wording/names";
import { groupBy } from "../common/collections";
import { refuse } from "../common/input-error";
import { capitalised, PEOPLE } from "../common/wording";
import { scheduleOf, slotAt } from "../sessions/schedule";
import type { Detail } from "../types";
import type { Decided } from "./assignment";
import type { Cells } from "./csv";
import { detailsOf, headingsOf, optionName, valuesAt, type Described } from "./details";
import { timetableCells } from "./timetable";

export interface List {
  title: string;
  /** What holds for all of it, such as a room. */
  facts: string[];
  /** Headings first. */
  cells: Cells;
}

/** What lists go by, if not by the heading of a detail. */
export const BY_OPTION = "option";

const naturally = new Intl.Collator("en", { numeric: true });

/** The details that part people or options into groups, as a class does and an email does not. */
export function listableHeadings(described: Described): string[] {
  const { rows, columns } = detailsOf(described);
  const groups = ({ values }: Detail) => {
    const filled = values.filter(Boolean);
    const different = new Set(filled).size;
    return different > 1 && different < filled.length * 0.8;
  };
  return headingsOf([...rows, ...columns].filter(groups));
}

function sorted([headings, ...lines]: Cells): Cells {
  return [headings!, ...lines.sort((a, b) => naturally.compare(String(a[0]), String(b[0])))];
}

/** With slots, one for each session. An option that nobody has gets none. */
function optionLists(decided: Decided): List[] {
  const { problem, solution, source } = decided;
  const details = detailsOf(decided);
  const pairsOf = groupBy(solution.pairs, ([, column]) => column);
  const schedule = scheduleOf(problem);
  const columns = schedule.options
    .flatMap((option) => option.columns)
    .filter((column) => pairsOf.has(column));
  return columns.map((column) => ({
    title: [optionName(problem, column), slotAt(schedule, column)].filter(Boolean).join(", "),
    facts: details.columns.flatMap(({ heading, values }) =>
      values[column] ? `${heading}: ${values[column]}` : [],
    ),
    cells: sorted([
      [capitalised((source ?? PEOPLE).rowNoun.one), ...headingsOf(details.rows)],
      ...pairsOf.get(column)!.map(([row]) => [rowName(problem, row), ...valuesAt(details.rows, row)]),
    ]),
  }));
}

/** Each person of a class with what they have, or each person who has one of a supervisor's options. */
function detailLists(decided: Decided, { heading, values }: Detail, isOfPeople: boolean): List[] {
  const { problem, solution } = decided;
  const inPlay = [...problem.ratings.keys()].filter((row) => loadAt(problem.rowLoad, row).max > 0);
  const pairsOf = groupBy(solution.pairs, (pair) => values[pair[isOfPeople ? 0 : 1]]!);
  const rowsOf = groupBy(inPlay, (row) => values[row]!);
  return [...(isOfPeople ? rowsOf : pairsOf).keys()].sort(naturally.compare).map((value) => {
    const pairs = pairsOf.get(value) ?? [];
    const rows = isOfPeople ? rowsOf.get(value)! : [...new Set(pairs.map(([row]) => row))];
    const cells = timetableCells(decided, pairs, { rows, without: heading });
    const isNamed = value.toLowerCase().startsWith(heading.toLowerCase());
    return { title: isNamed ? value : `${heading} ${value || "not given"}`, facts: [], cells: sorted(cells) };
  });
}

/** The detail with that heading, or nothing for the options. It refuses any other word. */
export function listedBy(
  described: Described,
  by: string,
): { detail: Detail; isOfPeople: boolean } | undefined {
  if (by === BY_OPTION) return undefined;
  const { rows, columns } = detailsOf(described);
  const all = [...rows, ...columns];
  const detail = all.find(({ heading }) => heading.toLowerCase() === by.toLowerCase());
  if (detail) return { detail, isOfPeople: rows.includes(detail) };
  refuse("no-such-detail", { name: by, allowed: [BY_OPTION, ...headingsOf(all)] });
}

export function listsOf(decided: Decided, by: string): List[] {
  const found = listedBy(decided, by);
  return found ? detailLists(decided, found.detail, found.isOfPeople) : optionLists(decided);
}
