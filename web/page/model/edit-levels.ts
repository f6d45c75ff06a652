/** Changes to the scale. A level is given by its index in `levels`, from 0. */
import { FORBIDDEN } from "../../../wasm/levels";
import type { Table } from "./work";

function rescale(table: Table, levels: string[], newIndex: (index: number) => number): Table {
  const becomes = [FORBIDDEN, ...table.levels.map((_, index) => newIndex(index) + 1)];
  return { ...table, levels, ratings: table.ratings.map((row) => row.map((level) => becomes[level]!)) };
}

export function renameLevel(table: Table, index: number, name: string): Table {
  return { ...table, levels: table.levels.with(index, name) };
}

export function swapLevels(table: Table, one: number, other: number): Table {
  const swapped = (index: number) => (index === one ? other : index === other ? one : index);
  return rescale(
    table,
    table.levels.map((_, index) => table.levels[swapped(index)]!),
    swapped,
  );
}

/** The two stand where the first did. */
export function mergeLevels(table: Table, one: number, other: number): Table {
  const levels = table.levels
    .with(one, `${table.levels[one]!} or ${table.levels[other]!}`)
    .toSpliced(other, 1);
  const shifted = (index: number) => (index > other ? index - 1 : index);
  return rescale(table, levels, (index) => shifted(index === other ? one : index));
}
