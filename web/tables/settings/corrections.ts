/** The settings that speak of one sheet, such as "places.csv:B=max", as values. */
import { refuse } from "../common/input-error";
import { nameKey, tidy } from "../common/text";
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

/** `given` is the whole entry, for a refusal. */
type Reader = (text: string, into: Corrections, given: { setting: SettingName; entry: string }) => void;

const READERS = {
  lists(text, into, given) {
    into.lists = LISTINGS.find((listing) => listing === text) ?? refuse("entry-not-a-listing", given);
  },
  runs(text, into, given) {
    if (text !== "down" && text !== "across") refuse("entry-not-a-direction", given);
    into.runsAcross = text === "across";
  },
  headingRows(text, into, given) {
    into.headingRows = text === "0" ? [] : (parseSpans(text) ?? refuse("entry-not-heading-rows", given));
  },
  dataRows(text, into, given) {
    into.dataRows = [...(into.dataRows ?? []), ...(parseSpans(text) ?? refuse("entry-not-rows", given))];
  },
  rowRoles(text, into, given) {
    const [rows = "", name] = sides(text);
    const [spans, role] = [parseSpans(rows), ROW_ROLES.find((known) => known === name)];
    if (!spans || !role) refuse("entry-not-a-row-role", given);
    into.rowRoles.push([spans, role]);
  },
  roles(text, into, given) {
    const [columns = "", name = ""] = sides(text);
    into.roles.push([columns, useIn(name) ?? refuse("entry-not-a-role", given)]);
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
      if (named.length === 0 && setting !== "roles" && text.includes(":"))
        refuse("entry-for-no-sheet", { setting, entry, sheets: sheets.map(({ name }) => name) });
      const isMeant = named.length === 1 ? named[0] === sheet : isMain;
      if (isMeant) READERS[setting](text.trim(), corrections, { setting, entry });
    }
  }
  return corrections;
}

/** "A=B" as a pair. Double quotes keep an "=" inside a name. */
export function sameIn(entry: string): [from: string, to: string] {
  const parts = /^\s*("[^]*"|[^=]+)=([^]+)$/.exec(entry)?.slice(1) ?? [];
  const [from, to] = parts.map((part) => tidy(part).replace(/^"(.*)"$/, "$1"));
  return from && to ? [from, to] : refuse("entry-not-two-spellings", { setting: "same", entry });
}
