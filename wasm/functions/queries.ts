/** Questions that need one solution and not the whole front. */
import type { CoreEnd, Outcome } from "#core";
import { explainShortRows, infeasibleResult } from "./explanation";
import { asCriterion, asCumulative, atLeastOf, checkOptions, seedOf } from "../checks/options";
import { type Loaded, withProblem } from "../runtime/problem";
import { call } from "../runtime/runtime";
import { TimeBudget } from "../runtime/slices";
import { toSolution } from "../runtime/solutions";
import type {
  Arrangement,
  Criterion,
  LotteryOptions,
  Problem,
  Reach,
  Result,
  SearchOptions,
  StopOptions,
  TimeOptions,
} from "../types";

/** Runs the search that `start` starts on the solver. Nothing if the time runs out. */
export async function searchOne(
  { solver, programs }: Loaded,
  budget: TimeBudget,
  start: () => Outcome<undefined>,
  { essential = false } = {},
): Promise<CoreEnd | undefined> {
  call(start);
  let end: CoreEnd | undefined;
  const slice = (milliseconds: number) => {
    end = call(() => solver.runSearch(milliseconds));
    return end !== undefined;
  };
  await budget.spend(programs, slice, () => essential);
  return end;
}

/** The solution of the front that is best by a criterion, within the limits if there are any. */
export async function best(
  problem: Problem,
  criterion: Criterion,
  options: SearchOptions & StopOptions = {},
): Promise<Result> {
  const budget = new TimeBudget({ signal: checkOptions(options).signal });
  const seed = seedOf(options);
  const checked = asCriterion(criterion);
  return withProblem(problem, async (loaded): Promise<Result> => {
    const atLeast = atLeastOf(options, problem);
    const end = await searchOne(loaded, budget, () => loaded.solver.startBest(checked, atLeast, seed));
    if (!end) return { status: "partial", solutions: [] };
    if (!end.feasible) return infeasibleResult(loaded, budget);
    if (!end.solution) return { status: "complete", solutions: [] };
    const solution = toSolution(end.solution, end.onFront);
    const short = await explainShortRows(loaded, budget, solution.pairs.length);
    return { status: "complete", solutions: [solution], ...short };
  });
}

/** Is there an assignment that is nowhere below this cumulative vector? */
export async function reach(
  problem: Problem,
  cumulative: number[],
  options: TimeOptions = {},
): Promise<Reach> {
  const budget = new TimeBudget(checkOptions(options));
  return withProblem(problem, async (loaded): Promise<Reach> => {
    const target = asCumulative(cumulative, "cumulative", problem);
    const end = await searchOne(loaded, budget, () => loaded.solver.startReaching(target));
    if (!end) return { answer: "unknown" };
    return end.solution
      ? { answer: "yes", solution: toSolution(end.solution, end.onFront) }
      : { answer: "no" };
  });
}

/**
 * The fairest assignment with the counts of one point on the front. It depends on the problem, the counts
 * and the seed alone.
 */
export async function arrange(
  problem: Problem,
  cumulative: number[],
  options: LotteryOptions & StopOptions = {},
): Promise<Arrangement> {
  const budget = new TimeBudget({ signal: checkOptions(options).signal });
  const seed = seedOf(options);
  return withProblem(problem, async (loaded): Promise<Arrangement> => {
    const counts = asCumulative(cumulative, "cumulative", problem);
    const end = await searchOne(loaded, budget, () => loaded.solver.startArranging(counts, seed));
    const exact = end?.exact ?? false;
    return end?.solution ? { solution: toSolution(end.solution, end.onFront), exact } : { exact };
  });
}
