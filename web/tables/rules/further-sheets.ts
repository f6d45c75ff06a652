/** Further sheets: lists of options, people and groups, conflicts and pins. */
import type { Group } from "../../../wasm/types";
import type { Cast } from "../apply/draft";
import { counted, listed } from "../common/wording";
import { columnsAs, type MappedSheet } from "../mapping/mapped-sheet";
import { RULE_ROLES, type Listing } from "../mapping/mapping";
import type { Reporter } from "../settings/journal";
import { Grouping } from "./groups";
import { readPairRules, type PairRules } from "./pair-rules";
import { readRegister } from "./registers";

export interface Further extends PairRules {
  groups: Group[];
}

const PAIRS = {
  conflicts: { one: "forbidden pair", many: "forbidden pairs" },
  pins: { one: "pinned pair", many: "pinned pairs" },
};

function reportRegister(sheet: MappedSheet, added: string[], isExpected: boolean, journal: Reporter): void {
  const { name } = sheet.sheet;
  const gifts = [
    columnsAs(sheet, "min", "max").length > 0 && (sheet.lists === "options" ? "capacities" : "loads"),
    columnsAs(sheet, "group").length > 0 && "groups",
    columnsAs(sheet, ...RULE_ROLES).length > 0 && "rules",
    columnsAs(sheet, "detail", "id").length > 0 && "details",
  ].filter((gift) => gift !== false);
  if (gifts.length > 0) journal.note(`${name} gives ${listed(gifts)} of ${sheet.lists}.`, "lists");
  if (added.length > 0) {
    const message = `Added from ${name}, though the ratings do not mention them: ${listed(added)}.`;
    if (isExpected) journal.note(message, "lists");
    else journal.warn(message, "lists");
  } else if (gifts.length === 0) {
    journal.warn(`${name} changed nothing: it only names ${sheet.lists} that the ratings have.`, "lists");
  }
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
    journal.note(`${sheet.sheet.name} gives groups of options.`, "lists");
  }
  const rules = listing("conflicts", "pins").map((sheet) => {
    const found = readPairRules(sheet, cast);
    const gifts = (["conflicts", "pins"] as const).flatMap((kind) =>
      found[kind].length > 0 ? [counted(found[kind].length, PAIRS[kind])] : [],
    );
    if (gifts.length > 0) journal.note(`${sheet.sheet.name} gives ${listed(gifts)}.`, "lists");
    else journal.warn(`${sheet.sheet.name} changed nothing: it forbids and pins no pair.`, "lists");
    return found;
  });
  const added = [cast.rows, cast.columns].flatMap((roster, side) => roster.names.slice(before[side]));
  if (added.length > 0) journal.note(`Added, though the ratings do not mention them: ${listed(added)}.`);

  const groups = grouping.groups(cast.rows.size * cast.columns.size);
  for (const { sheet } of groups.length === 0 ? listing("groups") : []) {
    journal.warn(`${sheet.name} changed nothing: no group has both options and a limit.`, "lists");
  }
  return {
    groups,
    conflicts: rules.flatMap((found) => found.conflicts),
    pins: rules.flatMap((found) => found.pins),
  };
}
