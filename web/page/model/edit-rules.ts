import { loadAt } from "../../../wasm/loads";
import type { Group, Load } from "../../../wasm/types";
import { columnsWithMinimum } from "../../tables/rules/optional";
import type { Side, Table } from "./work";

export type Bounds = Required<Load>;

const LOAD = { rows: "rowLoad", columns: "columnLoad" } as const;
const OUT: Bounds = { min: 0, max: 0 };

export const loadOf = (table: Table, side: Side, index: number): Bounds => loadAt(table[LOAD[side]], index);

export const loadsOf = (table: Table, side: Side): Bounds[] =>
  table[side].map((_, index) => loadOf(table, side, index));

/** What is taken out keeps its ratings and has no places, so it can be put back. */
export const isOut = (table: Table, side: Side, index: number): boolean =>
  loadOf(table, side, index).max === 0;

/** The load of all that are not taken out, if they have the same. */
export function sharedLoad(table: Table, side: Side): Bounds | undefined {
  const [first = OUT, ...rest] = loadsOf(table, side).filter(({ max }) => max > 0);
  return rest.every(({ min, max }) => min === first.min && max === first.max) ? first : undefined;
}

/** The middle one by size, of those that are not taken out. */
export function usualLoad(table: Table, side: Side): Bounds {
  const loads = loadsOf(table, side).filter(({ max }) => max > 0);
  return loads.sort((a, b) => a.max - b.max || 0)[loads.length >> 1] ?? { min: 0, max: 1 };
}

/** The bound that was just typed wins: the other one gives way rather than contradict it. */
function changed(load: Bounds, { min, max }: Load): Bounds {
  return {
    min: min ?? Math.min(load.min, max ?? load.max),
    max: max ?? Math.max(load.max, min ?? load.min),
  };
}

export function setLoad(table: Table, side: Side, index: number, change: Load): Table {
  const loads = loadsOf(table, side);
  return { ...table, [LOAD[side]]: loads.with(index, changed(loads[index]!, change)) };
}

/** Leaves out what is taken out, unless that is everything. */
export function setEveryLoad(table: Table, side: Side, change: Load): Table {
  const before = loadsOf(table, side);
  const allOut = before.every(({ max }) => max === 0);
  const loads = before.map((load) => (load.max === 0 && !allOut ? load : changed(load, change)));
  return { ...table, [LOAD[side]]: loads };
}

export const teamsWithout = ({ teams = [] }: Table, rows: number[]): number[][] =>
  teams.map((team) => team.filter((row) => !rows.includes(row))).filter((team) => team.length > 1);

/** A person leaves their team, which could else have nothing. An option closes, or a limit for each class could not be met. */
export function takeOut(table: Table, side: Side, index: number): Table {
  const pins = table.pins?.filter((pair) => pair[side === "rows" ? 0 : 1] !== index);
  const next = { ...setLoad(table, side, index, OUT), pins };
  if (side === "rows") return table.teams ? { ...next, teams: teamsWithout(table, [index]) } : next;
  const isBound = columnsWithMinimum(next).includes(index) && !table.optional?.includes(index);
  return isBound ? { ...next, optional: [...(table.optional ?? []), index] } : next;
}

export function addGroup(table: Table, name: string): Table {
  const groups = table.groups ?? [];
  return groups.some((group) => group.name === name)
    ? table
    : { ...table, groups: [...groups, { name, columns: [], max: 1 }] };
}

function changeGroup(table: Table, index: number, change: (group: Group) => Partial<Group>): Table {
  const groups = table.groups?.map((group, at) => (at === index ? { ...group, ...change(group) } : group));
  return { ...table, groups };
}

export const renameGroup = (table: Table, index: number, name: string): Table =>
  changeGroup(table, index, () => ({ name }));

export const setGroupLoad = (table: Table, index: number, change: Load): Table =>
  changeGroup(table, index, ({ min = 0, max }) => changed({ min, max }, change));

export function removeGroup(table: Table, index: number): Table {
  return { ...table, groups: table.groups?.toSpliced(index, 1) };
}

/** Moves a column into a group, or with `undefined` out of all. */
export function setGroupOf(table: Table, column: number, index: number | undefined): Table {
  const groups = table.groups?.map((group, at) => {
    const others = group.columns.filter((member) => member !== column);
    return { ...group, columns: at === index ? [...others, column].sort((a, b) => a - b) : others };
  });
  return { ...table, groups };
}
