/** Ratings that are numbers. */
import { refuse } from "../common/input-error";
import type { Journal } from "../settings/journal";
import { parseNumber } from "../common/text";
import { labelledNumber, likeliestScale, ratingKey, starsIn } from "../vocabulary/ratings";
import type { Habits, Order } from "./order";
import { cellsWith, firstCellOf, spelled, type Value } from "./tally";

const MOST_BID_LEVELS = 7;
const FEWEST_CELLS_TO_JUDGE = 9;

export function numberOf(value: Value): number | undefined {
  const text = spelled(value);
  return parseNumber(text) ?? starsIn(text) ?? labelledNumber(text)?.value;
}

type Numbered = Value & { number: number };

/** A number used once, where all the others are whole and close together: 33 among 1, 2 and 3. */
function strayAmong(ascending: Numbered[]): Numbered | undefined {
  if (cellsWith(ascending) < Math.max(FEWEST_CELLS_TO_JUDGE, 2 * ascending.length)) return undefined;
  const fractions = ascending.filter(({ number }) => !Number.isInteger(number));
  if (fractions.length > 0) return cellsWith(fractions) === 1 ? fractions[0] : undefined;
  const [next, top] = ascending.slice(-2);
  const isFarOff = next && top?.count === 1 && top.number > Math.max(2 * next.number, next.number + 4);
  return isFarOff && next.number <= 2 * ascending.length ? top : undefined;
}

/** True or false if the cells say which way they run, as stars and "5 - Very high" do. */
function ownDirection(ascending: Numbered[]): boolean | undefined {
  const texts = ascending.map((value) => spelled(value));
  if (texts.every((text) => starsIn(text) !== undefined)) return true;
  const keys = texts.map((text) => ratingKey(labelledNumber(text)?.label ?? ""));
  const scale = likeliestScale(keys);
  const steps = keys.flatMap((key) => scale.get(key) ?? []);
  if (steps.length > 1) return steps.at(-1)! < steps[0]!;
  // A scale through zero, such as -2 to 2, runs upwards.
  const numbers = ascending.map(({ number }) => number);
  const [least = 0, most = 0] = [numbers[0], numbers.at(-1)];
  return least < 0 && (numbers.includes(0) || -least >= most / 2) ? true : undefined;
}

export function runsUpwards(values: Value[], habits: Habits, journal: Journal): boolean {
  return journal.settle("highIsBest", habits.highIsBest ?? ownDirection(sorted(values)) ?? false);
}

const sorted = (values: Value[]): Numbered[] =>
  values.map((value) => ({ ...value, number: numberOf(value) ?? 0 })).sort((a, b) => a.number - b.number);

function refuseStrays(ascending: Numbered[], highIsBest: boolean, journal: Journal): void {
  const [least] = ascending;
  const isBelowBest = least && least.number < 0 && !highIsBest && journal.given.highIsBest === undefined;
  const stray = isBelowBest ? least : strayAmong(ascending);
  if (!stray) return;
  const words = (highIsBest ? ascending.toReversed() : ascending).map(({ key }) => key);
  refuse("number-off-the-scale", firstCellOf(stray), { words });
}

export function orderNumbers(values: Value[], habits: Habits, journal: Journal): Order {
  const ascending = sorted(values);
  const highIsBest = runsUpwards(values, habits, journal);
  if (!habits.isMachineMade) refuseStrays(ascending, highIsBest, journal);
  const ordered = highIsBest ? ascending.toReversed() : ascending;
  const direction = highIsBest ? -1 : 1;

  const hasSigns = habits.groupsBySign ?? (ascending[0]?.number ?? 0) < 0;
  const manyBids = habits.groupsBySign === true && values.length > MOST_BID_LEVELS;
  const bySign = (hasSigns || journal.given.bySign === true) && journal.settle("bySign", manyBids);
  const positionOf = ({ number }: Numbered): number => direction * (bySign ? Math.sign(number) : number);
  const nameOf = (value: Numbered): string => {
    if (bySign) return ["Negative", "Zero", "Positive"][Math.sign(value.number) + 1]!;
    const text = spelled(value);
    return habits.nameOf?.(value.number) ?? (parseNumber(text) === undefined ? text : value.key);
  };

  const ends = { best: ordered[0]!.number, worst: ordered.at(-1)!.number };
  if (bySign) journal.note("grouped-by-sign", { size: values.length });
  if (highIsBest) journal.note("high-is-best", ends);
  else if (values.length > 1) journal.warn("low-is-best", ends);
  return {
    steps: ordered.map((value) => ({ keys: [value.key], name: nameOf(value), position: positionOf(value) })),
    hasMiddle: highIsBest,
    ...(bySign && { middleName: "Zero" }),
  };
}
