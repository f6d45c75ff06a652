/** Which solution to show or write. */
import type { Problem, Result, Solution } from "../../wasm/types";
import { arrange, best, brokenRules } from "../index";
import { criterionOf } from "../tables/outcome/criterion";
import { withAnswersFirst } from "../tables/outcome/silent";
import type { SavedChoice, Reading } from "../tables/types";
import type { PickArgument } from "./arguments";
import { say } from "./messages";
import { tell } from "./terminal";
import { UsageError } from "./usage-error";

/** Arranging a solution takes far longer than finding it. */
const MOST_ARRANGED = 32;

/** The pairs that a project saved, which a later release's lottery might not draw again. */
function savedSolution(
  problem: Problem,
  result: Result,
  { pairs }: NonNullable<SavedChoice["chosen"]>,
): Solution {
  const counts = problem.levels.map(
    (_, index) => pairs.filter(([row, column]) => problem.ratings[row]![column] === index + 1).length,
  );
  let sum = 0;
  const cumulative = counts.map((n) => (sum += n));
  const isListed = result.solutions.some((solution) => String(solution.cumulative) === String(cumulative));
  return { counts, cumulative, pairs, proved: isListed };
}

/** A name needs no list, which may be partial. */
async function cumulativeOfChoice(
  problem: Problem,
  { solutions }: Result,
  choice: PickArgument,
  { atLeast }: SavedChoice,
): Promise<number[] | undefined> {
  if (typeof choice !== "number") {
    return (await best(problem, criterionOf(choice, problem.levels), { atLeast })).solutions[0]?.cumulative;
  }
  const solution = solutions[choice - 1];
  if (solution) return solution.cumulative;
  throw new UsageError("pick-past-the-end", { pick: choice, solutions: solutions.length });
}

/** Who gets what depends on the counts and the seed alone, and not on how the counts were found. */
const arrangement = ({ problem, source }: Reading, cumulative: number[], { seed }: SavedChoice) =>
  arrange(withAnswersFirst(problem, source), cumulative, { seed });

async function arranged(reading: Reading, cumulative: number[], decision: SavedChoice): Promise<Solution> {
  const { solution, exact } = await arrangement(reading, cumulative, decision);
  if (!exact) tell(`Note: ${say("evenness-unproved")}`);
  return solution!;
}

/** The list with pairs that may be shown. In a long one, only the chosen solution has them. */
export async function withArrangedPairs(
  reading: Reading,
  result: Result,
  chosen: Solution | undefined,
  decision: SavedChoice,
): Promise<Result> {
  const isShort = result.solutions.length <= MOST_ARRANGED;
  if (!isShort) tell(`Note: ${say("pairs-not-arranged")}`);
  const solutions: Solution[] = [];
  for (const listed of result.solutions) {
    if (String(listed.cumulative) === String(chosen?.cumulative)) solutions.push(chosen!);
    else
      solutions.push(isShort ? (await arrangement(reading, listed.cumulative, decision)).solution! : listed);
  }
  return { ...result, solutions };
}

/** The one asked for, or the one saved, by its pairs or else its name, or the only one. It is checked against the rules. */
export async function choose(
  reading: Reading,
  result: Result,
  asked: PickArgument | undefined,
  decision: SavedChoice,
): Promise<Solution | undefined> {
  const { problem } = reading;
  const { status, solutions } = result;
  const choice = asked ?? (decision.chosen ? undefined : decision.pick);
  const isNamed = typeof choice === "string";
  if (solutions.length === 0 && !(isNamed && status === "partial")) return undefined;
  const only = status === "complete" && solutions.length === 1 ? solutions[0]!.cumulative : undefined;
  let solution: Solution | undefined;
  if (!choice && decision.chosen) {
    solution = savedSolution(problem, result, decision.chosen);
  } else {
    const cumulative = choice ? await cumulativeOfChoice(problem, result, choice, decision) : only;
    solution = cumulative && (await arranged(reading, cumulative, decision));
  }

  const [broken] = solution ? await brokenRules(problem, solution.pairs) : [];
  if (broken) throw new UsageError("choice-breaks-a-rule", { reason: broken.message });
  return solution;
}
