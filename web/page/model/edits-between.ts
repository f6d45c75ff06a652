/** Autosave 1 kept an edited table, but not its edits. These are edits that turn a fresh reading into it. */
import { FORBIDDEN } from "../../../wasm/levels";
import { commonest } from "../../tables/common/collections";
import { loadOf } from "./edit-rules";
import { replay, type Edit } from "./edits";
import type { Data, Side, Table } from "./work";

const SIDES: Side[] = ["rows", "columns"];

/** That release could rename and append, but never moved or removed. */
function nameEdits(base: Table, edited: Table): Edit[] {
  return SIDES.flatMap((side) => {
    const [before, after] = [new Set(base[side]), new Set(edited[side])];
    return edited[side].flatMap((name, index): Edit[] => {
      const old = base[side][index];
      if (before.has(name)) return [];
      return old !== undefined && !after.has(old)
        ? [{ kind: "rename", side, name: old, to: name }]
        : [{ kind: "add", side, name }];
    });
  });
}

/** The cells of `edited`, each with the level that it has in `base`, which has all the same names. */
function* cellsOf(base: Table, edited: Table) {
  const columns = edited.columns.map((name) => base.columns.indexOf(name));
  const rows = new Map(base.rows.map((name, row) => [name, base.ratings[row]!]));
  for (const [row, name] of edited.rows.entries()) {
    yield {
      name,
      cells: columns.map((old, column) => ({
        column,
        was: rows.get(name)![old]!,
        is: edited.ratings[row]![column]!,
      })),
    };
  }
}

/** A level that is gone became the one that most of its cells have now. The levels are then put in order. */
function levelEdits(base: Data, edited: Table): Edit[] {
  const cells = [...cellsOf(base.problem, edited)].flatMap((row) => row.cells);
  const edits: Edit[] = [];
  const levels = () => replay(base, edits).problem.levels;
  base.problem.levels.forEach((name, index) => {
    const heir =
      commonest(
        cells
          .filter(({ was, is }) => was === index + 1 && is !== FORBIDDEN)
          .map(({ is }) => edited.levels[is - 1]!),
      ) ?? edited.levels.at(-1)!;
    if (edited.levels.includes(name)) return;
    if (levels().includes(heir))
      edits.push(
        { kind: "merge-levels", name: heir, other: name },
        { kind: "rename-level", name: `${heir} or ${name}`, to: heir },
      );
    else edits.push({ kind: "rename-level", name, to: heir });
  });
  edited.levels.forEach((name, index) => {
    if (!levels().includes(name)) edits.push({ kind: "add-level", name });
    const other = levels()[index]!;
    if (other !== name) edits.push({ kind: "swap-levels", name, other });
  });
  return edits;
}

function cellEdits(base: Table, edited: Table): Edit[] {
  return [...cellsOf(base, edited)].flatMap(({ name, cells }): Edit[] => {
    const changed = cells.filter(({ was, is }) => base.levels[was - 1] !== edited.levels[is - 1]);
    const [columns, levels] = [
      changed.map(({ column }) => edited.columns[column]!),
      changed.map(({ is }) => edited.levels[is - 1] ?? null),
    ];
    return changed.length > 0 ? [{ kind: "rate", row: name, columns, levels }] : [];
  });
}

function ruleEdits(base: Table, edited: Table): Edit[] {
  const loads = SIDES.flatMap((side) =>
    edited[side].flatMap((name, index): Edit[] => {
      const [had, load] = [loadOf(base, side, base[side].indexOf(name)), loadOf(edited, side, index)];
      if (had.min === load.min && had.max === load.max) return [];
      return [load.max === 0 ? { kind: "take-out", side, name, had } : { kind: "load", side, name, load }];
    }),
  );
  const pinsOf = ({ pins = [], rows, columns }: Table, kind: "pin" | "unpin"): Edit[] =>
    pins.map(([row, column]) => ({ kind, row: rows[row]!, column: columns[column]! }));
  const groups = (edited.groups ?? []).flatMap(({ name, columns, min = 0, max }): Edit[] => [
    { kind: "add-group", name },
    { kind: "group-load", name, load: { min, max } },
    ...columns.map((column): Edit => ({ kind: "join-group", column: edited.columns[column]!, group: name })),
  ]);
  const removed = (base.groups ?? []).map(({ name }): Edit => ({ kind: "remove-group", name }));
  const areSameGroups = JSON.stringify(base.groups) === JSON.stringify(edited.groups);
  return [
    ...loads,
    ...pinsOf(base, "unpin"),
    ...pinsOf(edited, "pin"),
    ...(areSameGroups ? [] : [...removed, ...groups]),
  ];
}

export function editsBetween(base: Data, edited: Table): Edit[] {
  const edits = nameEdits(base.problem, edited);
  edits.push(...levelEdits(replay(base, edits), edited));
  const { problem } = replay(base, edits);
  return [...edits, ...cellEdits(problem, edited), ...ruleEdits(problem, edited)];
}
