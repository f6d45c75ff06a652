/** Turns the core's arrays into Solutions. */
import type { CoreSolution } from "#core";
import { countsOf } from "../levels";
import type { Pair, Solution } from "../types";

export function toPairs(numbers: Int32Array): Pair[] {
  return Array.from({ length: numbers.length / 2 }, (_, i) => [numbers[2 * i]!, numbers[2 * i + 1]!]);
}

export function toSolution(solution: CoreSolution, proved: boolean): Solution {
  const cumulative = Array.from(solution.cumulative);
  return { counts: countsOf(cumulative), cumulative, pairs: toPairs(solution.pairs), proved };
}

export function byCumulativeDescending(a: Solution, b: Solution): number {
  const level = a.cumulative.findIndex((count, l) => count !== b.cumulative[l]);
  return level < 0 ? 0 : b.cumulative[level]! - a.cumulative[level]!;
}
