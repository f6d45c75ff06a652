import { FORBIDDEN } from "../../../wasm/levels";
import { loadAt } from "../../../wasm/loads";
import type { Pair } from "../../../wasm/types";
import { isOneOption, optionAt, scheduleOf, slotAt } from "../../tables/sessions/schedule";
import type { Table } from "./work";

export const isPinned = (table: Table, [row, column]: Pair): boolean =>
  table.pins?.some((pin) => pin[0] === row && pin[1] === column) ?? false;

/** Replaces one row's levels. A pair that becomes forbidden loses its pin. */
export function setCells(table: Table, row: number, levels: Uint8Array): Table {
  if (levels.every((level, column) => table.ratings[row]![column] === level)) return table;
  const pins = table.pins?.filter((pair) => pair[0] !== row || levels[pair[1]] !== FORBIDDEN);
  return {
    ...table,
    ratings: table.ratings.with(row, levels),
    pins: pins?.length === table.pins?.length ? table.pins : pins,
  };
}

export function unpin(table: Table, [row, column]: Pair): Table {
  return { ...table, pins: table.pins?.filter((pin) => pin[0] !== row || pin[1] !== column) };
}

/** Two sessions of one option, or of runs that share a slot. */
function areExclusive(table: Table, one: number, other: number): boolean {
  const schedule = scheduleOf(table);
  const slotsOf = (column: number) =>
    optionAt(schedule, column)
      .runs.find((run) => run.includes(column))!
      .flatMap((own) => slotAt(schedule, own) ?? []);
  return isOneOption(schedule, [one, other]) || slotsOf(one).some((slot) => slotsOf(other).includes(slot));
}

/** A new pin replaces those of the same person that could never hold with it. */
export function pin(table: Table, pair: Pair): Table {
  const takesOne = loadAt(table.rowLoad, pair[0]).max === 1;
  const others = (table.pins ?? []).filter(
    ([row, column]) => row !== pair[0] || !(takesOne || areExclusive(table, column, pair[1])),
  );
  return { ...table, pins: [...others, pair] };
}
