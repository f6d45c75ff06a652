/** Who has something other than what was announced. */
import { loadAt } from "../../../wasm/loads";
import { rowName } from "../../../wasm/wording/names";
import type { Pair, Problem } from "../../../wasm/types";
import { groupBy } from "../common/collections";
import { capitalised, PEOPLE } from "../common/wording";
import { optionAt, scheduleOf, slotAt } from "../sessions/schedule";
import type { Cells } from "./csv";
import { detailsOf, headingsOf, optionName, valuesAt, type Described } from "./details";

export interface Change {
  row: number;
  kind: keyof typeof CHANGE_TITLES;
  /** Columns that were announced and are lost, and those that are new. */
  from: number[];
  to: number[];
}

export const CHANGE_TITLES = {
  moved: "Moves",
  unplaced: "Loses a place",
  added: "Newly placed",
  out: "Taken out",
};

const KINDS = Object.keys(CHANGE_TITLES);

/** Those who move come first. */
export function changesOf(problem: Problem, pairs: Pair[]): Change[] {
  const [had, has] = [problem.keep?.pairs ?? [], pairs].map((all) => groupBy(all, ([row]) => row));
  const only = (own: Pair[] = [], others: Pair[] = []) =>
    own.map(([, column]) => column).filter((column) => !others.some(([, other]) => other === column));
  const changes = problem.ratings.flatMap((_, row): Change[] => {
    const [from, to] = [only(had!.get(row), has!.get(row)), only(has!.get(row), had!.get(row))];
    if (from.length === 0) return to.length === 0 ? [] : [{ row, kind: "added", from, to }];
    const lost = loadAt(problem.rowLoad, row).max === 0 ? "out" : "unplaced";
    return [{ row, kind: to.length > 0 ? "moved" : lost, from, to }];
  });
  return changes.sort((a, b) => KINDS.indexOf(a.kind) - KINDS.indexOf(b.kind));
}

/** "Art (Morning); Band (Afternoon)", or for a full day "Sailing (Morning + Afternoon)". */
export function placesInWords(problem: Problem, columns: number[]): string {
  if (!problem.slots) return columns.map((column) => optionName(problem, column)).join("; ");
  const schedule = scheduleOf(problem);
  const inTime = columns.toSorted(
    (a, b) => (schedule.sessions[a]!.slot ?? 0) - (schedule.sessions[b]!.slot ?? 0),
  );
  return Array.from(
    groupBy(inTime, (column) => optionAt(schedule, column).name),
    ([name, sessions]) => {
      const slots = sessions.flatMap((column) => slotAt(schedule, column) ?? []).join(" + ");
      return slots ? `${name} (${slots})` : name;
    },
  ).join("; ");
}

/** A line a person, with their details and those of where they go. */
export function movesCells(described: Described, pairs: Pair[]): Cells {
  const { problem, source } = described;
  const { rows, columns } = detailsOf(described);
  return [
    [
      capitalised((source ?? PEOPLE).rowNoun.one),
      "Change",
      "From",
      "To",
      ...headingsOf([...rows, ...columns]),
    ],
    ...changesOf(problem, pairs).map(({ row, kind, from, to }) => [
      rowName(problem, row),
      CHANGE_TITLES[kind],
      placesInWords(problem, from),
      placesInWords(problem, to),
      ...valuesAt(rows, row),
      ...columns.map(({ values }) =>
        [...new Set(to.map((column) => values[column]))].filter(Boolean).join("; "),
      ),
    ]),
  ];
}
