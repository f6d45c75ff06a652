/** Every assignment passes through here, so none is shown or exported unchecked. */
import { countsOf } from "../../../wasm/levels";
import { brokenRules, type Problem } from "../../../wasm/index";
import type { Assignment } from "../model/pairs";
import { samePoint } from "../model/points";

export async function faultOf(
  problem: Problem,
  { cumulative, pairs }: Assignment,
): Promise<string | undefined> {
  const refusal = (reason: string) => `This assignment failed its check and is withheld. ${reason}`;
  const [broken] = await brokenRules(problem, pairs);
  if (broken) return refusal(broken.message);
  const counts = problem.levels.map(() => 0);
  for (const [row, column] of pairs) counts[problem.ratings[row]![column]! - 1]!++;
  return samePoint(counts, countsOf(cumulative))
    ? undefined
    : refusal("Its pairs do not add up to its counts.");
}

export async function verified(problem: Problem, { cumulative, pairs }: Assignment): Promise<Assignment> {
  const fault = await faultOf(problem, { cumulative, pairs });
  if (fault) throw new Error(fault);
  return { cumulative, pairs };
}
