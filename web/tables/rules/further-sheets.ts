/** Further sheets: lists of options, people and groups, conflicts and pins. */
import type { Group } from "../../../wasm/types";
import type { Cast } from "../apply/draft";
import { columnsAs, type MappedSheet } from "../mapping/mapped-sheet";
import { RULE_ROLES, type Listing } from "../mapping/mapping";
import type { Reporter } from "../settings/journal";
import { Grouping } from "./groups";
import { readPairRules, type PairRules } from "./pair-rules";
import { readRegister } from "./registers";

export interface Further extends PairRules {
  groups: Group[];
}

function reportRegister(
  register: MappedSheet,
  added: string[],
  isExpected: boolean,
  journal: Reporter,
): void {
  const [sheet, { lists }] = [register.sheet.name, register];
  const gives = (
    [
      columnsAs(register, "min", "max").length > 0 && (lists === "options" ? "capacities" : "loads"),
      columnsAs(register, "group").length > 0 && "groups",
      columnsAs(register, ...RULE_ROLES).length > 0 && "rules",
      columnsAs(register, "detail", "id").length > 0 && "details",
    ] as const
  ).filter((gift) => gift !== false);
  if (gives.length > 0) journal.note("sheet-gives", { sheet, lists, gives });
  if (added.length > 0) journal[isExpected ? "note" : "warn"]("sheet-adds-names", { sheet, names: added });
  else if (gives.length === 0) journal.warn("sheet-only-names", { sheet, lists });
}

export function readFurther(sheets: MappedSheet[], cast: Cast, journal: Reporter): Further {
  const listing = (...kinds: Listing[]): MappedSheet[] => sheets.filter(({ lists }) => kinds.includes(lists));
  const grouping = new Grouping(cast.columns);
  for (const sheet of listing("options", "people")) {
    const roster = sheet.lists === "options" ? cast.columns : cast.rows;
    const before = roster.size;
    const lines = readRegister(sheet, roster, journal);
    if (sheet.lists === "options") grouping.readMemberships(sheet, lines);
    reportRegister(sheet, roster.names.slice(before), roster.isOpen, journal);
  }

  const before = [cast.rows.size, cast.columns.size];
  for (const sheet of listing("groups")) {
    grouping.readGroups(sheet);
    journal.note("sheet-gives-groups", { sheet: sheet.sheet.name });
  }
  const rules = listing("conflicts", "pins").map((sheet) => {
    const found = readPairRules(sheet, cast);
    const [conflicts, pins] = [found.conflicts.length, found.pins.length];
    if (conflicts + pins > 0) journal.note("sheet-gives-pairs", { sheet: sheet.sheet.name, conflicts, pins });
    else journal.warn("sheet-without-pairs", { sheet: sheet.sheet.name });
    return found;
  });
  const added = [cast.rows, cast.columns].flatMap((roster, side) => roster.names.slice(before[side]));
  if (added.length > 0) journal.note("added-by-rules", { names: added });

  const groups = grouping.groups(cast.rows.size * cast.columns.size);
  for (const { sheet } of groups.length === 0 ? listing("groups") : []) {
    journal.warn("sheet-without-groups", { sheet: sheet.name });
  }
  return {
    groups,
    conflicts: rules.flatMap((found) => found.conflicts),
    pins: rules.flatMap((found) => found.pins),
  };
}
