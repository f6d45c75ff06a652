/** Questions about an allocation that the caller brings. */
import { countsOf } from "../levels";
import { asFlatPairs, asList, asPair } from "../checks/arguments";
import { infeasibleResult } from "./explanation";
import { checkOptions, seedOf } from "../checks/options";
import { type Loaded, dimensionsOf, withProblem } from "../runtime/problem";
import { searchOne } from "./queries";
import { describeBrokenRule } from "../rules/index";
import { call } from "../runtime/runtime";
import { TimeBudget } from "../runtime/slices";
import { toSolution } from "../runtime/solutions";
import type {
  AllocationCheck,
  BrokenRule,
  LotteryOptions,
  Pair,
  Problem,
  Result,
  TimeOptions,
} from "../types";
import { solverError } from "../wording/errors";

function withPin(problem: Problem, wanted: Pair): Problem {
  const { rows, columns } = dimensionsOf(problem);
  const pin = asPair(wanted, "wanted");
  if (pin[0] >= rows || pin[1] >= columns) {
    throw solverError("wanted-outside", { rows, columns });
  }
  return { ...problem, pins: [...asList(problem.pins ?? [], "pins", asPair), pin] };
}

function audit({ problem, solver }: Loaded, numbers: number[]): Omit<AllocationCheck, "verdict"> {
  const report = call(() => solver.audit(numbers));
  const cumulative = Array.from(report.cumulative);
  const broken = report.broken.map((rule) => describeBrokenRule(problem, rule));
  return { broken, counts: countsOf(cumulative), cumulative };
}

/** The rules that these pairs break, as far as counting can tell. */
export async function brokenRules(problem: Problem, pairs: Pair[]): Promise<BrokenRule[]> {
  return withProblem(problem, (loaded) => audit(loaded, asFlatPairs(pairs, "pairs")).broken);
}

/** The rules that an allocation breaks; or that it is on the front; or a solution that beats it. */
export async function checkAllocation(
  problem: Problem,
  pairs: Pair[],
  options: TimeOptions = {},
): Promise<AllocationCheck> {
  const budget = new TimeBudget(checkOptions(options));
  return withProblem(problem, async (loaded): Promise<AllocationCheck> => {
    const numbers = asFlatPairs(pairs, "pairs");
    const facts = audit(loaded, numbers);
    if (facts.broken.length > 0) return { verdict: "broken", ...facts };

    const end = await searchOne(loaded, budget, () => loaded.solver.startImproving(numbers, 0));
    if (!end) return { verdict: "unknown", ...facts };
    const { solution, shortfall } = end;
    if (shortfall && !(shortfall.rule === "size" && solution)) {
      return { verdict: "broken", ...facts, broken: [describeBrokenRule(problem, shortfall)] };
    }
    const better = toSolution(solution!, true);
    const equal = better.cumulative.every((count, level) => count === facts.cumulative[level]);
    return equal ? { verdict: "on-front", ...facts } : { verdict: "beaten", ...facts, better };
  });
}

/**
 * A solution that includes `wanted` and stays near `pairs`: first the least fall in levels, then the
 * fewest moves, then any gain that costs nothing. It is on the front of the problem with `wanted`
 * pinned, unless time ran out: the status is then `partial`.
 */
export async function nearest(
  problem: Problem,
  pairs: Pair[],
  wanted: Pair,
  options: LotteryOptions & TimeOptions = {},
): Promise<Result> {
  const budget = new TimeBudget(checkOptions(options));
  const seed = seedOf(options);
  const pinned = withPin(problem, wanted);
  const numbers = asFlatPairs(pairs, "pairs");
  return withProblem(pinned, async (loaded): Promise<Result> => {
    const { solver } = loaded;
    const first = await searchOne(loaded, budget, () => solver.startRearranging(numbers, seed), {
      essential: true,
    });
    if (!first) return { status: "partial", solutions: [] };
    const moved = first.solution;
    if (!moved) return infeasibleResult(loaded, budget);
    const end = await searchOne(loaded, budget, () => solver.startImproving(moved.pairs, seed));
    if (!end) return { status: "partial", solutions: [toSolution(moved, false)] };
    return { status: "complete", solutions: [toSolution(end.solution!, true)] };
  });
}
