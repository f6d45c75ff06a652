/** Ratings that are words: known ones, or those of a scale that the user gave. */
import { allDifferent, groupBy } from "../common/collections";
import { refuse } from "../common/input-error";
import type { Journal } from "../settings/journal";
import { parseNumber, tidy } from "../common/text";
import { rankOf } from "../vocabulary/ranks";
import { likeliestScale, openingPhrase, ratingKey, type KnownScale } from "../vocabulary/ratings";
import type { Order, Step } from "./order";
import { cellsWith, firstCellOf, spelled, type Value } from "./tally";

const MOST_WORDS_TO_ORDER = 30;

function refuseUnknown(known: Value[], unknown: Value[]): never {
  const first = unknown[0]!;
  const words = [...known, ...unknown].map(spelled);
  if (words.length > MOST_WORDS_TO_ORDER)
    refuse("too-many-values", { ...firstCellOf(first), size: words.length });
  if (cellsWith(known) > cellsWith(unknown)) {
    const args = { ...firstCellOf(first), values: known.map(spelled) };
    refuse("word-off-the-scale", args, first.count > 1 ? { words } : {});
  }
  refuse("scale-unknown", { ...first.place, values: words }, { words });
}

/** Where each known rating stands. Sentences go by their opening words, if those tell them all apart. */
function knownPositions(values: Value[]): { scale: KnownScale; isByOpening: boolean } {
  const keys = values.map(({ key }) => key);
  const whole = likeliestScale(keys);
  const byOpening = likeliestScale(keys.map(openingPhrase));
  const positions = keys.map((key) => byOpening.get(openingPhrase(key)));
  const isByOpening =
    !keys.every((key) => whole.has(key)) && !positions.includes(undefined) && allDifferent(positions);
  return { scale: isByOpening ? new Map(keys.map((key, at) => [key, positions[at]!])) : whole, isByOpening };
}

export function orderWords(values: Value[], journal: Journal): Order {
  const { scale, isByOpening } = knownPositions(values);
  const rank = (value: Value): number | undefined => {
    const found = rankOf(spelled(value));
    return found?.isSure ? found.rank : undefined;
  };
  const areRanks = values.filter(rank).length > values.filter(({ key }) => scale.has(key)).length;
  const positionOf = (value: Value): number | undefined => (areRanks ? rank(value) : scale.get(value.key));
  const known = values
    .filter((value) => positionOf(value) !== undefined)
    .sort((a, b) => positionOf(a)! - positionOf(b)!);
  const unknown = values.filter((value) => positionOf(value) === undefined);
  // One word alone, such as a tick, needs no order.
  if (unknown.length > 0 && values.length > 1) refuseUnknown(known, unknown);

  const levels = [...groupBy([...known, ...unknown], (value) => positionOf(value) ?? -1)];
  const entries = levels.map(([, words]) => words.map(spelled).join("="));
  journal.settle("scale", entries);
  if (isByOpening && values.length > 1) journal.warn("scale-by-first-words", { values: entries });
  else journal.note("scale-found", { values: entries });
  return {
    steps: levels.map(([position, words]) => ({
      keys: words.map(({ key }) => key),
      name: spelled(words.toSorted((a, b) => b.count - a.count)[0]!),
      position,
    })),
    hasMiddle: !areRanks,
  };
}

/** The keys of each entry of a given scale. An entry is split at "=" unless a cell spells it whole. */
export function entryKeys(entry: string, values: Value[]): string[] {
  const whole = ratingKey(tidy(entry));
  if (values.some(({ key }) => key === whole)) return [whole];
  return entry.split("=").map((word) => ratingKey(tidy(word)));
}

/** Positions that keep the given order, with 0 at the neutral word if the words have one. */
function positions(keys: string[][]): number[] {
  const scale = likeliestScale(keys.flat());
  const upwards = parseNumber(keys[0]?.[0] ?? "")! > parseNumber(keys.at(-1)?.[0] ?? "")!;
  const leaning = ([key = ""]: string[]): number =>
    upwards ? -Number(key) : key === "0" ? -1 : (scale.get(key) ?? -1);
  const middle = keys.findIndex((entry) => leaning(entry) >= 0);
  if (middle < 0) return keys.map((_, index) => index - keys.length);
  const shift = leaning(keys[middle]!) === 0 ? 0 : 0.5;
  return keys.map((_, index) => index - middle + shift);
}

export function orderAsGiven(entries: string[], values: Value[], journal: Journal): Order {
  journal.settle("scale", entries);
  const keys = entries.map((entry) => entryKeys(entry, values));
  const all = new Set(keys.flat());
  if (all.size < keys.flat().length || all.has("") || all.size === 0)
    refuse("scale-repeats", { values: entries });
  const stray = values.find(({ key }) => !all.has(key));
  if (stray) refuse("rating-off-the-given-scale", { ...firstCellOf(stray), values: entries });
  const steps = positions(keys).map((position, index): Step => {
    const entry = entries[index]!;
    return {
      keys: keys[index]!,
      name: tidy(keys[index]!.length > 1 ? entry.split("=")[0]! : entry),
      position,
    };
  });
  return { steps, hasMiddle: true };
}
