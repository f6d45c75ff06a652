/**
 * What a person changed by hand, recorded by name, so that it can be done again to another reading of their files.
 * Autosave stores these: a kind keeps its name and meaning.
 */
import { FORBIDDEN } from "../../../wasm/levels";
import type { Load, Pair } from "../../../wasm/types";
import { Speller } from "../../tables/names/speller";
import { announced, type AnnouncedPlace } from "./announcement";
import { isPinned, pin, setCells, unpin } from "./edit-cells";
import { mergeLevels, renameLevel, swapLevels } from "./edit-levels";
import { append, rename } from "./edit-names";
import { addOption, renameOption } from "./edit-options";
import * as rules from "./edit-rules";
import { Finder, found, Missing } from "./finder";
import { namesOn } from "./options";
import { withClassRulesOf, withoutRule, withRule } from "./rules/index";
import { allMayClose, withClosing } from "./rules/may-close";
import type { NewKind, Rule } from "./rules/rule";
import type { Data, Side, Table } from "./work";

export type Edit =
  /** A null forbids the pair. */
  | { kind: "rate"; row: string; columns: string[]; levels: (string | null)[] }
  | { kind: "pin" | "unpin"; row: string; column: string }
  | { kind: "add"; side: Side; name: string }
  | { kind: "rename"; side: Side; name: string; to: string }
  | { kind: "load"; side: Side; name: string; load: Load }
  | { kind: "every-load"; side: Side; load: Load }
  /** Putting it back restores the load that it `had`, and a person's `team`. */
  | { kind: "take-out"; side: Side; name: string; had: Load; team?: string[] }
  | { kind: "add-level"; name: string }
  | { kind: "rename-level"; name: string; to: string }
  | { kind: "swap-levels" | "merge-levels"; name: string; other: string }
  | { kind: "add-group" | "remove-group"; name: string }
  | { kind: "rename-group"; name: string; to: string }
  | { kind: "group-load"; name: string; load: Load }
  /** Without a group, the option leaves the one that it is in. */
  | { kind: "join-group"; column: string; group?: string }
  /** One rule is removed, or added, or takes the place of another. */
  | { kind: "rule"; from?: Rule; to?: Rule<NewKind> }
  /** Without places, nothing is announced any more. */
  | { kind: "announce"; places?: AnnouncedPlace[] }
  | { kind: "extra-moves"; extra: number };

type TableEdit = Exclude<Edit, { kind: "add" | "rename" | "announce" | "rule" }>;

/** A name may stand for several sessions, and the edit is then made to each. */
function changedTable(table: Table, edit: TableEdit, find: Finder): Table {
  const level = (name: string) => found(table.levels.indexOf(name));
  const group = (name: string) => found((table.groups ?? []).findIndex((other) => other.name === name));
  const row = (name: string) => found(find.indexOf("rows", name));
  const forEach = (side: Side, name: string, change: (table: Table, index: number) => Table) =>
    find.some(side, name).reduce(change, table);
  switch (edit.kind) {
    case "rate": {
      const levels = table.ratings[row(edit.row)]!.slice();
      edit.levels.forEach((name, cell) => {
        for (const column of find.some("columns", edit.columns[cell]!))
          levels[column] = name === null ? FORBIDDEN : level(name) + 1;
      });
      return setCells(table, row(edit.row), levels);
    }
    case "pin": {
      const levels = table.ratings[row(edit.row)]!;
      const [column = -1] = find.some("columns", edit.column).filter((own) => levels[own] !== FORBIDDEN);
      return pin(table, [row(edit.row), found(column)]);
    }
    case "unpin":
      return forEach("columns", edit.column, (sofar, column) => unpin(sofar, [row(edit.row), column]));
    case "load":
      return forEach(edit.side, edit.name, (sofar, index) =>
        rules.setLoad(sofar, edit.side, index, edit.load),
      );
    case "every-load":
      return rules.setEveryLoad(table, edit.side, edit.load);
    case "take-out":
      return forEach(edit.side, edit.name, (sofar, index) => rules.takeOut(sofar, edit.side, index));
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
    case "join-group": {
      const index = edit.group === undefined ? undefined : group(edit.group);
      return forEach("columns", edit.column, (sofar, column) => rules.setGroupOf(sofar, column, index));
    }
  }
}

function changedData(data: Data, edit: Edit, speller: Speller): Data {
  const find = new Finder(data, speller);
  switch (edit.kind) {
    case "add":
      if ([...data.problem[edit.side], ...namesOn(data.problem, edit.side)].includes(edit.name)) return data;
      return edit.side === "rows"
        ? withClassRulesOf(data, append(data, "rows", edit.name))
        : addOption(data, edit.name);
    case "rename":
      return edit.side === "rows"
        ? rename(data, "rows", found(find.indexOf("rows", edit.name)), edit.to)
        : renameOption(data, find.some("columns", edit.name), edit.to);
    case "announce": {
      const next = announced(data, edit.places, (side, name) => find.indexOf(side, name));
      if (!next) throw new Missing();
      return next;
    }
    case "rule": {
      const rest = edit.from ? withoutRule(data, edit.from, speller) : data;
      return edit.to ? withRule(rest, edit.to, speller) : rest;
    }
    default:
      return { problem: changedTable(data.problem, edit, find), source: data.source };
  }
}

/** Where every option may close, so may one that gets its minimum later. */
function applied(data: Data, edit: Edit, speller: Speller): Data {
  const next = changedData(data, edit, speller);
  const isAboutClosing = edit.kind === "rule" && edit.from?.kind === "may-close";
  return !isAboutClosing && allMayClose(data.problem) && !allMayClose(next.problem)
    ? withClosing(next)
    : next;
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
export function ratingEdits(
  { rows, columns, levels }: Pick<Table, Side | "levels">,
  [top, left]: Pair,
  block: number[][],
): Edit[] {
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
