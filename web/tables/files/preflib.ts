/** PrefLib's .soc, .soi, .toc, .toi and .cat files, in the current format and the one before 2022. */
import { FORBIDDEN } from "../../../wasm/levels";
import { largest } from "../common/collections";
import { blankRatings, type Draft } from "../apply/draft";
import { BLANK } from "../mapping/mapping";
import { refuse } from "../common/input-error";
import type { Place } from "../messages/arguments";
import type { Journal } from "../settings/journal";
import { checkLevels, checkSize } from "../common/limits";
import { Roster } from "../names/roster";
import { optionKey, tidy } from "../common/text";
import { isConflict, ratingKey } from "../vocabulary/ratings";
import type { Speller } from "../names/speller";
import { rankMeanings } from "../scale/ranks";

interface Line {
  place: Place;
  text: string;
}

interface Profile {
  type: string;
  /** Names by number. */
  alternatives: Map<number, string>;
  categories: Map<number, string>;
  voters: number | undefined;
  orders: Line[];
}

interface Order {
  place: Place;
  times: number;
  tiers: { items: number[]; isTie: boolean }[];
}

function currentFormat(name: string, lines: Line[]): Omit<Profile, "type"> & { type?: string } {
  const fields = new Map<string, string>();
  const [alternatives, categories] = [new Map<number, string>(), new Map<number, string>()];
  for (const { text } of lines) {
    const [, key = "", number, value = ""] =
      /^# ?([A-Z]+(?: [A-Z]+){0,3})(?: (\d+))? ?:(.*)$/i.exec(text) ?? [];
    const field = key.toUpperCase();
    if (field === "ALTERNATIVE NAME") alternatives.set(Number(number), value.trim());
    else if (field === "CATEGORY NAME") categories.set(Number(number), value.trim());
    else fields.set(field, value.trim());
  }
  const figure = (field: string): number | undefined =>
    /^\d+$/.test(fields.get(field) ?? "") ? Number(fields.get(field)) : undefined;
  const [voters, stated = 0] = [figure("NUMBER VOTERS"), figure("NUMBER ALTERNATIVES")];
  checkSize(name, voters ?? 1, stated);
  for (let number = 1; alternatives.size < stated; number++) {
    if (!alternatives.has(number)) alternatives.set(number, "");
  }
  const orders = lines.filter(({ text }) => !text.startsWith("#"));
  return { type: fields.get("DATA TYPE"), alternatives, categories, voters, orders };
}

function oldFormat(lines: Line[]): Omit<Profile, "type"> & { type?: string } {
  const size = Number(lines[0]?.text);
  const named = lines
    .slice(1, size + 1)
    .map(({ text }) => [parseInt(text), text.replace(/^[^,]*, ?/, "")] as const);
  return {
    alternatives: new Map(named),
    categories: new Map(),
    voters: parseInt(lines[size + 1]?.text ?? ""),
    orders: lines.slice(size + 2),
  };
}

function parseProfile(name: string, text: string): Profile {
  const lines = text
    .split("\n")
    .map((line, index) => ({ place: { sheet: name, line: index + 1 }, text: tidy(line) }))
    .filter((line) => line.text);
  const profile = /^\d+$/.test(lines[0]?.text ?? "") ? oldFormat(lines) : currentFormat(name, lines);
  const type = profile.categories.size > 0 ? "cat" : (profile.type ?? name.slice(-3)).toLowerCase();
  return { ...profile, type };
}

function parseOrder({ place, text }: Line): Order {
  const [, times, list = ""] = /^(\d+) *[:,](.*)$/.exec(text) ?? [];
  const TIER = /\{[\d, ]*\}|\d+/g;
  if (times === undefined || /[^,\s]/.test(list.replace(TIER, "")))
    refuse("preflib-bad-order", { ...place, text });
  const tiers = (list.match(TIER) ?? []).map((tier) => ({
    items: (tier.match(/\d+/g) ?? []).map(Number),
    isTie: tier.startsWith("{"),
  }));
  return { place, times: Number(times), tiers };
}

/** The levels of a .cat file, and the level of each category. */
function categoryLevels(
  name: string,
  profile: Profile,
  depth: number,
  journal: Journal,
): { levels: string[]; levelOf: number[] } {
  checkLevels(name, depth);
  const names = Array.from(
    { length: depth },
    (_, index) => profile.categories.get(index + 1) ?? `Category ${index + 1}`,
  );
  const forbid = journal.settle(
    "forbid",
    names.filter((category) => isConflict(ratingKey(category))),
  );
  const forbids = (category: string): boolean => forbid.map(ratingKey).includes(ratingKey(category));
  if (names.some(forbids)) journal.note("categories-forbid", { values: names.filter(forbids) });
  const levels: string[] = [];
  return {
    levels,
    levelOf: names.map((category) => (forbids(category) ? FORBIDDEN : levels.push(category))),
  };
}

function ratingsOf({ place, tiers }: Order, columnOf: Map<number, number>, levelOf: number[]): Uint8Array {
  const levels = new Uint8Array(columnOf.size).fill(BLANK);
  tiers.forEach(({ items }, tier) => {
    for (const item of items) {
      const column = columnOf.get(item);
      if (column === undefined) refuse("preflib-unknown-alternative", { ...place, alternative: item });
      levels[column] = Math.min(levels[column]!, levelOf[tier]!);
    }
  });
  return levels;
}

export interface Preflib {
  /** Items that a line leaves out are conflicts. */
  isCategorical: boolean;
  looksLikeBids: boolean;
  readDraft: (speller: Speller) => Draft;
}

export function readPreflib(name: string, text: string, journal: Journal): Preflib {
  const profile = parseProfile(name, text);
  const orders = profile.orders.map(parseOrder);
  let voters = 0;
  for (const order of orders) checkSize(order.place, (voters += order.times), profile.alternatives.size);
  if (voters === 0) refuse("preflib-no-orders", { file: name });
  if (profile.alternatives.size === 0) refuse("preflib-no-alternatives", { file: name });
  if (profile.voters !== undefined && profile.voters !== voters)
    journal.warn("preflib-voters-differ", { file: name, announced: profile.voters, voters });
  // A closing tie holds what the voter left unranked, however long the list before it.
  if (profile.type === "toc") for (const { tiers } of orders) if (tiers.at(-1)?.isTie) tiers.pop();

  const isCategorical = profile.type === "cat";
  const depth = Math.max(profile.categories.size, largest(orders.map(({ tiers }) => tiers.length)));
  const { levels, levelOf } = isCategorical
    ? categoryLevels(name, profile, depth, journal)
    : {
        levels: rankMeanings(name, depth).scale.levels,
        levelOf: Array.from({ length: depth }, (_, tier) => tier + 1),
      };
  const looksLikeBids =
    isCategorical && levels.some((level) => /^(?:maybe|no answer|no response)$/i.test(level));

  function readDraft(speller: Speller): Draft {
    const [rows, columns] = [new Roster({ speller }), new Roster({ keyOf: optionKey, speller })];
    const columnFor = (title: string): number =>
      (speller.isMerged(title) ? columns.find(title) : undefined) ?? columns.add(speller.spell(title));
    const numbered = [...profile.alternatives].sort(([a], [b]) => a - b);
    const columnOf = new Map(
      numbered.map(([number, title]) => [number, columnFor(title || `Alternative ${number}`)]),
    );
    const ratings = blankRatings(name, voters, columns.size);
    for (const order of orders.filter(({ times }) => times > 0)) {
      const levelsOfOrder = ratingsOf(order, columnOf, levelOf).subarray(0, columns.size);
      for (let copy = 0; copy < order.times; copy++) {
        ratings[rows.add(`${looksLikeBids ? "Reviewer" : "Voter"} ${rows.size + 1}`)]!.set(levelsOfOrder);
      }
    }
    return { rows, columns, ratings, scale: { levels, blankLevel: "Not listed" } };
  }
  return { isCategorical, looksLikeBids, readDraft };
}
