/** Questions that need only the counts of one solution, and so skip its pairs and the explanations. */
import type { Outcome, Solver } from "#core";
import { asCriterion, asCumulative, atLeastOf } from "../checks/options";
import { withProblem } from "../runtime/problem";
import { searchOne } from "./queries";
import { TimeBudget } from "../runtime/slices";
import type { Criterion, Problem, SearchOptions, StopOptions } from "../types";

type Options = Pick<SearchOptions, "atLeast"> & StopOptions;

/** Counts do not depend on the lottery. */
const ANY_SEED = 0;

function pointOf(
  problem: Problem,
  options: Options,
  start: (solver: Solver, atLeast: number[]) => Outcome<undefined>,
): Promise<number[] | undefined> {
  const budget = new TimeBudget({ signal: options.signal });
  return withProblem(problem, async (loaded) => {
    const atLeast = atLeastOf(options, problem);
    const end = await searchOne(loaded, budget, () => start(loaded.solver, atLeast));
    return end?.solution && Array.from(end.solution.cumulative);
  });
}

/** The cumulative counts of what `best` gives. Nothing if there is no solution, or if the signal stopped it. */
export function bestPoint(problem: Problem, criterion: Criterion, options: Options = {}) {
  const checked = asCriterion(criterion);
  return pointOf(problem, options, (solver, atLeast) => solver.startBest(checked, atLeast, ANY_SEED));
}

/** As `bestPoint`, for the solution that lacks least of these counts: see `startClosest` in criteria.h. */
export function closestPoint(problem: Problem, cumulative: readonly number[], options: Options = {}) {
  const counts = asCumulative(cumulative, "cumulative", problem);
  return pointOf(problem, options, (solver, atLeast) => solver.startClosest(counts, atLeast, ANY_SEED));
}
