/** The columns of a further sheet that hold loads. */
import { highest, sum } from "../../common/collections";
import { speaksOfShares } from "../../vocabulary/headings";
import { parseLoad } from "../../vocabulary/loads";
import type { Doubt } from "../doubt";
import { holdsCounts, loadHintOf } from "../load-hints";
import { columnWith, countsRows, type ColumnProfile, type Profile } from "../profile";

export interface LoadColumns {
  min?: ColumnProfile | undefined;
  max?: ColumnProfile | undefined;
  doubt?: Doubt;
}

const totalOf = ({ sample }: ColumnProfile): number => sum(sample.map((cell) => parseLoad(cell)?.max ?? 0));

const isRange = (low: ColumnProfile, high: ColumnProfile): boolean =>
  low.sample.every((cell, row) => Number(cell) <= Number(high.sample[row]));

/** Places add up to somewhat more than the people. Room numbers and prices seldom do. */
function likeliestPlaces(counts: ColumnProfile[], people: number): ColumnProfile | undefined {
  const plausible = counts.filter((column) => {
    const total = totalOf(column);
    return total >= people / 2 && total <= 10 * people + 50;
  });
  return highest(plausible, (column) => -Math.abs(Math.log(totalOf(column) / (1.2 * people))));
}

/** By heading; or else the only counts there are; or else, given how many `people` need a place, by their total. */
export function loadColumns(profile: Profile, taken: ColumnProfile[], people?: number): LoadColumns {
  const free = profile.columns.filter((column) => !taken.includes(column) && !speaksOfShares(column.heading));
  const [min, max] = (["min", "max"] as const).map(
    (bound) => columnWith({ columns: free }, bound) ?? free.find((column) => loadHintOf(column) === bound),
  );
  if (max) return { min, max };

  const counts = free.filter(
    (column) => column !== min && (!column.hint || column.hint === "person") && holdsCounts(column),
  );
  const [first, second] = counts;
  if (first && free.length === 1) return { max: first };
  if (first && second && counts.length === 2 && !profile.header && isRange(first, second))
    return { min: first, max: second };
  const amounts = counts.filter((column) => !countsRows(column));
  if (people === undefined || amounts.length === 0) return { min };
  const guess = likeliestPlaces(amounts, people);
  const sheet = profile.sheet.name;
  const doubt: Doubt = guess
    ? ["places-guessed", { sheet, label: guess.label }]
    : ["places-not-found", { sheet }];
  return { min, max: guess, doubt };
}
