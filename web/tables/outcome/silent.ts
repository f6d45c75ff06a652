/** People who gave no wishes. They are read off the ratings, so edits and project files need no record of them. */
/* eslint-disable @typescript-eslint/prefer-for-of -- A row of ratings need not be iterable. */
import type { Problem } from "../../../wasm/types";
import { highest } from "../common/collections";
import { areBids } from "../common/wording";
import type { Source } from "../types";

/** Blanks take the last level, or in bids a middle one, which then fills most of the table. */
function blankLevels({ levels, ratings }: Problem): number[] {
  const cells = new Uint32Array(levels.length + 1);
  for (const row of ratings) for (let column = 0; column < row.length; column++) cells[row[column]!]!++;
  const commonest = highest(levels.keys(), (index) => cells[index + 1]!)! + 1;
  return [commonest, levels.length].filter((level) => level > 1);
}

const known = new WeakMap<Problem["ratings"], Set<number>>();

/** The rows that hold nothing but blanks and a few conflicts, or where blanks forbid, nothing at all. */
export function silentRows(problem: Problem): Set<number> {
  const { ratings } = problem;
  if (known.has(ratings)) return known.get(ratings)!;
  const blanks = blankLevels(problem);
  const isSilent = (row: ArrayLike<number>) => {
    let [allowed, level] = [0, 0];
    for (let column = 0; column < row.length; column++) {
      if (row[column] === 0) continue;
      if (allowed++ > 0 && row[column] !== level) return false;
      level = row[column]!;
    }
    return allowed === 0 || (blanks.includes(level) && 2 * allowed > row.length);
  };
  const rows = new Set([...ratings.keys()].filter((row) => isSilent(ratings[row]!)));
  known.set(ratings, rows);
  return rows;
}

/**
 * The problem to arrange, in which those who answered win ties for scarce places. A paper is work and no place,
 * so bids stay as they are. So does strict priority, where one more tier would change the solutions.
 */
export function withAnswersFirst(problem: Problem, source: Source | undefined): Problem {
  const { tiers = [], strict = false } = problem.priority ?? {};
  if (strict || (source && areBids(source))) return problem;
  const [silent, ranked] = [silentRows(problem), new Set(tiers.flat())];
  if (silent.size === 0) return problem;
  const answered = [...problem.ratings.keys()].filter((row) => !silent.has(row) && !ranked.has(row));
  return answered.length === 0 ? problem : { ...problem, priority: { tiers: [...tiers, answered] } };
}
