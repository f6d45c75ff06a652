/** The allocation that was announced, by name, so that it outlasts a newer export. */
import type { Pair } from "../../../wasm/types";
import { scheduleOf, slotAt } from "../../tables/sessions/schedule";
import { append } from "./edit-names";
import { takeOut } from "./edit-rules";
import type { Data, Side, Table } from "./work";

export type AnnouncedPlace = [person: string, column: string, slot?: string];

export function placesOf(table: Table, pairs: Pair[]): AnnouncedPlace[] {
  return pairs.map(([row, column]) => {
    const slot = slotAt(scheduleOf(table), column);
    return [
      table.rows[row]!,
      table.columns[column]!,
      ...(slot === undefined ? [] : [slot]),
    ] as AnnouncedPlace;
  });
}

/** Who or what has left the files is in the table as taken out, so that the moves can name them. */
function withLeaver(data: Data, side: Side, name: string, slot: string | undefined): Data {
  const { problem, source } = append(data, side, name);
  const index = problem[side].length - 1;
  const slots = problem.slots?.map((each) =>
    each.name === slot ? { ...each, columns: [...each.columns, index] } : each,
  );
  return { problem: takeOut({ ...problem, slots }, side, index), source };
}

/** Nothing if most of the people cannot be found, as under a reading that takes other cells for their names. */
export function announced(
  start: Data,
  places: AnnouncedPlace[] | undefined,
  find: (side: Side, name: string) => number,
): Data | undefined {
  if (!places) return { ...start, problem: { ...start.problem, keep: undefined } };
  let data = start;
  const indices = { rows: new Map<string, number>(), columns: new Map<string, number>() };
  function indexOf(side: Side, name: string, slot?: string): number {
    if (!indices[side].has(name)) {
      const found = find(side, name);
      if (found < 0) data = withLeaver(data, side, name, slot);
      indices[side].set(name, found < 0 ? data.problem[side].length - 1 : found);
    }
    return indices[side].get(name)!;
  }
  const isMostlyFound = (side: Side, names: string[]) =>
    2 * names.filter((name) => find(side, name) >= 0).length >= names.length;
  const namesAt = (end: 0 | 1) => [...new Set(places.map((place) => place[end]))];
  if (!isMostlyFound("rows", namesAt(0)) || !isMostlyFound("columns", namesAt(1))) return undefined;

  const pairs = places.map(([person, column, slot]): Pair => [
    indexOf("rows", person),
    indexOf("columns", column, slot),
  ]);
  const distinct = [...new Map(pairs.map((pair) => [String(pair), pair])).values()];
  return { problem: { ...data.problem, keep: { pairs: distinct } }, source: data.source };
}
