/** Columns as people speak of them: as options, and as sessions only where an option's sessions differ. */
import { scheduleOf, slotAt } from "../../tables/sessions/schedule";
import { isOut } from "./edit-rules";
import type { Side, Table } from "./work";

/** The people, or the options. */
export const namesOn = (table: Table, side: Side): string[] =>
  side === "columns" && table.slots ? scheduleOf(table).options.map(({ name }) => name) : table[side];

/** How many of them are not taken out. An option is in while any of its sessions is. */
export function countInPlay(table: Table, side: Side): number {
  const present = [...table[side].keys()].filter((index) => !isOut(table, side, index));
  return side === "rows"
    ? present.length
    : new Set(present.map((column) => scheduleOf(table).sessions[column]!.option)).size;
}

/** An option's name where these columns touch each of its runs, and otherwise the names of the sessions. */
export function optionsAmong(table: Table, columns: number[]): string[] {
  const isAmong = new Set(columns);
  const has = (column: number) => isAmong.has(column);
  return scheduleOf(table).options.flatMap(({ name, columns: own, runs }) =>
    runs.every((run) => run.some(has)) ? [name] : own.filter(has).map((column) => table.columns[column]!),
  );
}

/** "Morning", or "Morning + Afternoon". */
export const runName = (table: Table, run: number[]): string =>
  run.flatMap((column) => slotAt(scheduleOf(table), column) ?? []).join(" + ");
