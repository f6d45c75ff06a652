/** The rating of a pair that may not be used. Levels count from 1. */
export const FORBIDDEN = 0;

/** The pairs at each level, from those at each level or better. */
export const countsOf = (cumulative: readonly number[]): number[] =>
  cumulative.map((count, level) => count - (cumulative[level - 1] ?? 0));
