/** Asks the core why a problem is infeasible or leaves rows short. */
import type { CoreBottleneck } from "#core";
import { describeBottleneck } from "../wording/bottlenecks";
import { counted } from "../wording/phrases";
import type { Loaded } from "../runtime/problem";
import { call } from "../runtime/runtime";
import type { TimeBudget } from "../runtime/slices";
import type { Bottleneck, Result } from "../types";

function lack({ needed, available }: Bottleneck): number {
  return needed - available;
}

/** The worst first. If time runs out they are still true, but may name more rules than they need to. */
async function bottlenecksOf(
  { problem, solver, programs }: Loaded,
  budget: TimeBudget,
  size?: number,
): Promise<Bottleneck[]> {
  call(() => solver.startExplaining(size));
  let found: CoreBottleneck[] = [];
  const slice = (milliseconds: number) => {
    const { finished, bottlenecks } = call(() => solver.runExplaining(milliseconds));
    found = bottlenecks;
    return finished;
  };
  await budget.spend(programs, slice, () => true);
  return found
    .map((bottleneck) => describeBottleneck(problem, bottleneck, size === undefined ? "minimum" : "maximum"))
    .sort((a, b) => lack(b) - lack(a));
}

export async function infeasibleResult(loaded: Loaded, budget: TimeBudget): Promise<Result> {
  const bottlenecks = await bottlenecksOf(loaded, budget);
  const summary = "No assignment keeps all the rules.";
  return { status: "infeasible", solutions: [], explanation: { summary, bottlenecks } };
}

export async function explainShortRows(
  loaded: Loaded,
  budget: TimeBudget,
  size: number,
): Promise<Pick<Result, "explanation">> {
  const bottlenecks = await bottlenecksOf(loaded, budget, size);
  if (bottlenecks.length === 0) return {};
  const short = bottlenecks.reduce((sum, bottleneck) => sum + lack(bottleneck), 0);
  const summary = `Every assignment is ${counted(short, "place")} short of giving everyone their full share.`;
  return { explanation: { summary, bottlenecks } };
}
