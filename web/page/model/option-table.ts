/** The ratings with a column for each option. Only an option whose sessions are rated differently has one for each. */
import { optionAt, scheduleOf, slotAt } from "../../tables/sessions/schedule";
import type { Table } from "./work";

export interface OptionTable extends Pick<Table, "levels" | "ratings" | "rows" | "columns"> {
  /** For each of its columns, those of the problem that it stands for. */
  sessions: number[][];
  /** For each of its columns, the option, and the slot if it stands for one session. */
  headings: { option: string; slot?: string | undefined }[];
}

export function optionTableOf(table: Table): OptionTable {
  const { levels, ratings, rows, columns } = table;
  const schedule = scheduleOf(table);
  const shown = schedule.options.flatMap(({ name, columns: own }) => {
    const isRatedAlike =
      own.length === 1 || ratings.every((row) => own.every((column) => row[column] === row[own[0]!]));
    return isRatedAlike ? [{ name, own }] : own.map((column) => ({ name: columns[column]!, own: [column] }));
  });
  return {
    levels,
    rows,
    columns: shown.map(({ name }) => name),
    ratings: !table.slots
      ? ratings
      : ratings.map((row) => Uint8Array.from(shown, ({ own }) => row[own[0]!]!)),
    sessions: shown.map(({ own }) => own),
    headings: shown.map(({ own: [first, second] }) => ({
      option: optionAt(schedule, first!).name,
      slot: second === undefined ? slotAt(schedule, first!) : undefined,
    })),
  };
}
