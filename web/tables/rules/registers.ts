/** A list of options or of people, with their loads and details. */
import type { Load } from "../../../wasm/types";
import { allDifferent, groupBy, sum } from "../common/collections";
import { refuse } from "../common/input-error";
import { isNumber } from "../common/text";
import { columnsAs, carriedColumns, type MappedColumn, type MappedSheet } from "../mapping/mapped-sheet";
import type { Line, Roster } from "../names/roster";
import { areAlike } from "../names/spelling";
import type { Reporter } from "../settings/journal";
import { textUnder } from "../sheets/frame";
import { cellAt, type Row } from "../sheets/sheet";
import { loadInRow } from "./load-columns";
import { unknownName } from "./lookup";

interface Written {
  row: Row;
  name: string;
  ids: string[];
}

/**
 * A name that a closed roster lacks is a slip if it looks like one that the list lacks. So is any new option
 * while one of the rated ones is missing; a new person is more likely someone who never answered.
 */
function isSlip(name: string, roster: Roster, unlisted: string[], arePeople: boolean): boolean {
  if (roster.isAmbiguous(name)) return true;
  if (roster.isOpen || unlisted.length === 0) return false;
  return !arePeople || unlisted.slice(0, 200).some((other) => areAlike(other, name));
}

/** Each line with its entry, which is added if it is new. */
function matched(sheet: MappedSheet, names: MappedColumn[], roster: Roster): Line[] {
  const ids = columnsAs(sheet, "id");
  const lines = sheet.rows
    .map((row): Written => ({
      row,
      name: textUnder(row, names),
      ids: ids.map(({ index }) => cellAt(row, index)).filter(Boolean),
    }))
    .filter((line) => line.name || line.ids.length > 0);
  const byName = roster.findAll(lines.map(({ name, ids: [id] }) => name || id!));
  const find = ({ name, ids }: Written): number | undefined =>
    ids.map((id) => roster.find(id)).find((index) => index !== undefined) ??
    byName.get(name || ids[0]!) ??
    roster.find(name);
  const listedAlready = new Set(lines.map(find));
  const unlisted = roster.names.filter((_, index) => !listedAlready.has(index));
  const showsIds = sheet.lists === "options" && roster.names.some((name) => /^\S+: /.test(name));

  return lines.map((line) => {
    const { row, name, ids: own } = line;
    let index = find(line);
    if (index === undefined) {
      const text = name || own[0]!;
      if (isSlip(text, roster, unlisted, sheet.lists === "people")) {
        throw unknownName(sheet, row, (name ? names : ids)[0]!, roster, text);
      }
      index = roster.add(
        roster.speller.spell(showsIds && name && own[0] ? `${own[0]}: ${name}` : text),
        [name],
        own[0],
      );
    }
    const entry = roster.entries[index]!;
    if (roster.isOpen && name && entry.name === entry.id && isNumber(entry.id)) roster.rename(index, name);
    for (const id of own) roster.alias(index, id);
    entry.isListed = true;
    return { index, from: sheet, row };
  });
}

/** An option on several lines, as with rooms, has the places of all and the least of their minimums. */
function together(loads: Load[]): Load {
  const [mins, maxes] = [loads.flatMap(({ min }) => min ?? []), loads.flatMap(({ max }) => max ?? [])];
  return {
    ...(mins.length > 0 && { min: mins.reduce((a, b) => Math.min(a, b)) }),
    ...(maxes.length > 0 && { max: sum(maxes) }),
  };
}

/** Gives an entry the load and the details on some rows. Tells whether several rows gave a load. */
export function describeEntry(roster: Roster, index: number, sheet: MappedSheet, rows: Row[]): boolean {
  const loads = rows.map(loadInRow(sheet)).filter((load) => Object.keys(load).length > 0);
  roster.setLoad(index, together(loads));
  for (const { index: column, heading } of carriedColumns(sheet)) {
    const values = new Set(rows.map((row) => cellAt(row, column)).filter(Boolean));
    roster.setDetail(index, heading, [...values].join("; "));
  }
  return loads.length > 1;
}

export function readRegister(sheet: MappedSheet, roster: Roster, journal: Reporter): Line[] {
  const names = sheet.lists === "options" ? columnsAs(sheet, "option", "name") : columnsAs(sheet, "name");
  if (names.length + columnsAs(sheet, "id").length === 0)
    refuse("no-naming-column", { sheet: sheet.sheet.name, lists: sheet.lists });
  const lines = matched(sheet, names, roster);
  const slots = columnsAs(sheet, "slot");
  const repeated: string[] = [];
  for (const [index, own] of groupBy(lines, (line) => line.index)) {
    const rows = own.map(({ row }) => row);
    const areSessions = allDifferent(
      rows.map((row) => slots.map((slot) => cellAt(row, slot.index)).join("\n")),
    );
    if (describeEntry(roster, index, sheet, areSessions ? rows.slice(0, 1) : rows))
      repeated.push(roster.entries[index]!.name);
    roster.lines.push(...own);
  }
  if (repeated.length > 0) journal.warn("maximums-added-up", { sheet: sheet.sheet.name, names: repeated });
  return lines;
}
