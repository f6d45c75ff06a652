/**
 * What a person changed by hand, recorded by name, so that it can be done again to another reading of their files.
 * Autosave stores these: a kind keeps its name and meaning.
 */
import type { Load, Pair } from "../../../wasm/types";
import { Speller } from "../../tables/names/speller";
import { announced, type Place } from "./announcement";
import { FORBIDDEN, isPinned, pin, setCells, unpin } from "./edit-cells";
import { mergeLevels, renameLevel, swapLevels } from "./edit-levels";
import { append, rename } from "./edit-names";
import * as rules from "./edit-rules";
import type { Data, Side, Table } from "./work";

export type Edit =
  /** A null forbids the pair. */
  | { kind: "rate"; row: string; columns: string[]; levels: (string | null)[] }
  | { kind: "pin" | "unpin"; row: string; column: string }
  | { kind: "add"; side: Side; name: string }
  | { kind: "rename"; side: Side; name: string; to: string }
  | { kind: "load"; side: Side; name: string; load: Load }
  | { kind: "every-load"; side: Side; load: Load }
  /** `had` is the load that putting it back restores. */
  | { kind: "take-out"; side: Side; name: string; had: Load }
  | { kind: "add-level"; name: string }
  | { kind: "rename-level"; name: string; to: string }
  | { kind: "swap-levels" | "merge-levels"; name: string; other: string }
  | { kind: "add-group" | "remove-group"; name: string }
  | { kind: "rename-group"; name: string; to: string }
  | { kind: "group-load"; name: string; load: Load }
  /** Without a group, the option leaves the one that it is in. */
  | { kind: "join-group"; column: string; group?: string }
  /** Without places, nothing is announced any more. */
  | { kind: "announce"; places?: Place[] }
  | { kind: "extra-moves"; extra: number };

/** An edit names something that this reading lacks. */
class Missing extends Error {}

function found(index: number): number {
  if (index < 0) throw new Missing();
  return index;
}

/** A name that a later reading merged is found under the other spelling, and one from another column as a detail. */
function indexOf({ problem, source }: Data, side: Side, name: string, speller: Speller): number {
  const exact = [name, speller.spell(name)]
    .map((text) => problem[side].indexOf(text))
    .find((index) => index >= 0);
  const details = (side === "rows" ? source.rowDetails : source.columnDetails) ?? [];
  const own =
    exact === undefined
      ? details.find(
          ({ values }) => values.includes(name) && values.indexOf(name) === values.lastIndexOf(name),
        )
      : undefined;
  return exact ?? own?.values.indexOf(name) ?? -1;
}

function changedTable(
  table: Table,
  edit: Exclude<Edit, { kind: "add" | "rename" | "announce" }>,
  at: (side: Side, name: string) => number,
): Table {
  const level = (name: string) => found(table.levels.indexOf(name));
  const group = (name: string) => found((table.groups ?? []).findIndex((other) => other.name === name));
  switch (edit.kind) {
    case "rate": {
      const row = at("rows", edit.row);
      const levels = table.ratings[row]!.slice();
      edit.levels.forEach(
        (name, cell) =>
          (levels[at("columns", edit.columns[cell]!)] = name === null ? FORBIDDEN : level(name) + 1),
      );
      return setCells(table, row, levels);
    }
    case "pin": {
      const pair: Pair = [at("rows", edit.row), at("columns", edit.column)];
      if (table.ratings[pair[0]]![pair[1]] === FORBIDDEN) throw new Missing();
      return pin(table, pair);
    }
    case "unpin":
      return unpin(table, [at("rows", edit.row), at("columns", edit.column)]);
    case "load":
      return rules.setLoad(table, edit.side, at(edit.side, edit.name), edit.load);
    case "every-load":
      return rules.setEveryLoad(table, edit.side, edit.load);
    case "take-out":
      return rules.takeOut(table, edit.side, at(edit.side, edit.name));
    case "add-level":
      return table.levels.includes(edit.name) ? table : { ...table, levels: [...table.levels, edit.name] };
    case "rename-level":
      return table.levels.includes(edit.to) ? table : renameLevel(table, level(edit.name), edit.to);
    case "swap-levels":
      return swapLevels(table, level(edit.name), level(edit.other));
    case "merge-levels":
      return mergeLevels(table, level(edit.name), level(edit.other));
    case "add-group":
      return rules.addGroup(table, edit.name);
    case "remove-group":
      return rules.removeGroup(table, group(edit.name));
    case "rename-group":
      return rules.renameGroup(table, group(edit.name), edit.to);
    case "group-load":
      return rules.setGroupLoad(table, group(edit.name), edit.load);
    case "extra-moves":
      if (!table.keep) throw new Missing();
      return { ...table, keep: { ...table.keep, extra: edit.extra } };
    case "join-group":
      return rules.setGroupOf(
        table,
        at("columns", edit.column),
        edit.group === undefined ? undefined : group(edit.group),
      );
  }
}

function applied(data: Data, edit: Edit, speller: Speller): Data {
  const at = (side: Side, name: string) => found(indexOf(data, side, name, speller));
  if (edit.kind === "add")
    return data.problem[edit.side].includes(edit.name) ? data : append(data, edit.side, edit.name);
  if (edit.kind === "rename") return rename(data, edit.side, at(edit.side, edit.name), edit.to);
  if (edit.kind === "announce") {
    const next = announced(data, edit.places, (side, name) => indexOf(data, side, name, speller));
    if (!next) throw new Missing();
    return next;
  }
  return { problem: changedTable(data.problem, edit, at), source: data.source };
}

/** Makes the edits in turn. Those that name something missing are `waiting`, perhaps for a later reading. */
export function replay(
  start: Data,
  edits: Edit[],
  same: [string, string][] = [],
): Data & { waiting: number } {
  const speller = new Speller(same);
  let [data, waiting] = [start, 0];
  for (const edit of edits) {
    try {
      data = applied(data, edit, speller);
    } catch (error) {
      if (!(error instanceof Missing)) throw error;
      waiting++;
    }
  }
  return { problem: data.problem, source: data.source, waiting };
}

/** The edits that write a block of levels with its top left corner at a cell. */
export function ratingEdits({ rows, columns, levels }: Table, [top, left]: Pair, block: number[][]): Edit[] {
  return block.map((line, down) => ({
    kind: "rate",
    row: rows[top + down]!,
    columns: columns.slice(left, left + line.length),
    levels: line.map((level) => levels[level - 1] ?? null),
  }));
}

export const pinToggle = (table: Table, pair: Pair): Edit => ({
  kind: isPinned(table, pair) ? "unpin" : "pin",
  row: table.rows[pair[0]]!,
  column: table.columns[pair[1]]!,
});

export const setsLoad = (edit: Edit, side: Side): boolean =>
  (edit.kind === "load" || edit.kind === "every-load") && edit.side === side;
