/** The settings that speak of one sheet, such as "places.csv:B=max", as values. */
import { InputError } from "../common/input-error";
import { nameKey, tidy } from "../common/text";
import { quoted, quotedList } from "../common/wording";
import {
  LISTINGS,
  ROLES,
  ROW_ROLES,
  SCOPED_ROLES,
  type Listing,
  type RowRole,
  type Use,
} from "../mapping/mapping";
import type { Sheet } from "../sheets/sheet";
import { parseSpans, type Span } from "../sheets/spans";
import type { SettingName, Settings } from "../types";

/** What a person has said of a sheet. The rest is guessed. */
export interface Corrections {
  lists?: Listing;
  runsAcross?: boolean;
  /** Empty for none. */
  headingRows?: Span[];
  dataRows?: Span[];
  rowRoles: [rows: Span[], role: RowRole][];
  roles: [columns: string, use: Use][];
}

function refuse(setting: SettingName, entry: string, expected: string): never {
  throw new InputError(`${quoted(entry)} must be ${expected}.`, { setting });
}

/** The two sides of the last "=". */
const sides = (text: string): string[] => /^(.+)=(.+)$/s.exec(text)?.slice(1).map(tidy) ?? [];

/** A role, with its rank and scope if it has them: "choice2@Morning". */
function useIn(written: string): Use | undefined {
  const [, head = "", scope] = /^([^@]*?)(?: ?@ ?(.+))?$/s.exec(written) ?? [];
  const text = head.toLowerCase();
  const [, name, rank] = /^(choice|ticks) ?([1-9]\d{0,2})$/.exec(text) ?? [];
  const role = (scope ? SCOPED_ROLES : ROLES).find((known) => known === (name ?? text));
  return role && { role, ...(rank && { rank: Number(rank) }), ...(scope && { scope }) };
}

const ROWS = "rows such as 3, 5-10 or 2-8,11, with the smaller number first";

type Reader = (text: string, into: Corrections, refuse: (expected: string) => never) => void;

const READERS = {
  lists(text, into, refuse) {
    into.lists = LISTINGS.find((listing) => listing === text) ?? refuse(`one of ${LISTINGS.join(", ")}`);
  },
  runs(text, into, refuse) {
    if (text !== "down" && text !== "across") refuse("down or across");
    into.runsAcross = text === "across";
  },
  headingRows(text, into, refuse) {
    into.headingRows = text === "0" ? [] : (parseSpans(text) ?? refuse(`0, or ${ROWS}`));
  },
  dataRows(text, into, refuse) {
    into.dataRows = [...(into.dataRows ?? []), ...(parseSpans(text) ?? refuse(ROWS))];
  },
  rowRoles(text, into, refuse) {
    const [rows = "", name] = sides(text);
    const role = ROW_ROLES.find((known) => known === name);
    const expected = `ROWS=ROLE, such as 3=max, with one of the roles ${ROW_ROLES.join(", ")}`;
    into.rowRoles.push([parseSpans(rows) ?? refuse(expected), role ?? refuse(expected)]);
  },
  roles(text, into, refuse) {
    const [columns = "", name = ""] = sides(text);
    const expected = `COLUMNS=ROLE, such as C-F=choice, with one of the roles ${ROLES.join(", ")}`;
    into.roles.push([columns, useIn(name) ?? refuse(expected)]);
  },
} satisfies Partial<Record<SettingName, Reader>>;

export type SheetSetting = keyof typeof READERS;

export const SHEET_SETTINGS = Object.keys(READERS) as SheetSetting[];

/** Those called so: in full, or by their file, with or without its folder, or by their tab. */
export function calledBy<T extends { name: string }>(name: string, all: T[]): T[] {
  const wanted = nameKey(tidy(name));
  const exact = all.filter((item) => nameKey(item.name) === wanted);
  if (exact.length > 0) return exact;
  const bare = (path: string): string => path.split(/[/\\]/).at(-1)!;
  return all.filter((item) => {
    const [path = "", tab] = nameKey(item.name).split(", sheet ");
    return tab === wanted || bare(path) === bare(wanted) || `${bare(path)}, sheet ${tab}` === wanted;
  });
}

/** The sheets that an entry begins with, and the rest of it. A heading may hold a colon too. */
function addressed(entry: string, sheets: Sheet[]): [named: Sheet[], rest: string] {
  for (let colon = entry.lastIndexOf(":"); colon > 0; colon = entry.lastIndexOf(":", colon - 1)) {
    const named = calledBy(entry.slice(0, colon), sheets);
    if (named.length > 0) return [named, entry.slice(colon + 1)];
  }
  return [[], entry];
}

/** An entry that names no single sheet is for the ratings: `isMain` says whether this sheet is to hold them. */
export function correctionsFor(sheet: Sheet, sheets: Sheet[], given: Settings, isMain: boolean): Corrections {
  const corrections: Corrections = { rowRoles: [], roles: [] };
  for (const setting of SHEET_SETTINGS) {
    for (const entry of given[setting] ?? []) {
      const [named, text] = addressed(entry, sheets);
      if (named.length === 0 && setting !== "roles" && text.includes(":")) {
        refuse(setting, entry, `for one of ${quotedList(sheets.map(({ name }) => name))}`);
      }
      const isMeant = named.length === 1 ? named[0] === sheet : isMain;
      if (isMeant) READERS[setting](text.trim(), corrections, (expected) => refuse(setting, entry, expected));
    }
  }
  return corrections;
}

/** "A=B" as a pair. Double quotes keep an "=" inside a name. */
export function sameIn(entry: string): [from: string, to: string] {
  const parts = /^\s*("[^]*"|[^=]+)=([^]+)$/.exec(entry)?.slice(1) ?? [];
  const [from, to] = parts.map((part) => tidy(part).replace(/^"(.*)"$/, "$1"));
  return from && to ? [from, to] : refuse("same", entry, "two spellings, such as Robotcs=Robotics");
}
