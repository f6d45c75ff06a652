import { best, reach, solve } from "../../../wasm";
import {
  exponentialFamily,
  type Formula,
  linearFamily,
  readTruthValues,
  reduceSat,
} from "../../../wasm/functions/paper";
import { drawExercises, markAnswer } from "../../../wasm/functions/paper-exercises";
import {
  compareAssignments,
  findBlindSpot,
  listAssignments,
  meritOf,
  traceThreeLevels,
  tryTruthValues,
} from "../../../wasm/functions/paper-lessons";
import type { Criterion, Pair, Problem } from "../../../wasm/types";

const REACH_TIME_LIMIT_MS = 10_000;

let searching = new AbortController();

/** Stops the last long search, whose answer nobody awaits any more, and gives the signal for the next. */
function nextSearch(): AbortSignal {
  searching.abort();
  searching = new AbortController();
  return searching.signal;
}

/** The solver may put a gamble's worse pair in any blank cell. The paper keeps it in its own 2 x 2 block. */
const columnInBlock = ([row, column]: Pair) => (column === row ? row : row ^ 1);

async function solveFamily(problem: Problem, signal: AbortSignal) {
  const { solutions } = await solve(problem, { signal });
  // Thousands of solutions cross to the page, and a list of pairs costs an array a pair.
  const front = solutions.map(({ cumulative, pairs }) => ({ cumulative, columns: pairs.map(columnInBlock) }));
  return { problem, front };
}

/** The calls that lessons make in the worker. Each gives all that one view draws. */
export const lessonApi = {
  /** A front, and for each criterion the merit of each solution and which of them `best` finds. */
  async judgeFront(problem: Problem, criteria: Criterion[]) {
    const { solutions } = await solve(problem);
    const judge = async (criterion: Criterion) => {
      const found = (await best(problem, criterion)).solutions[0]?.cumulative.join();
      return {
        merits: await Promise.all(solutions.map(({ cumulative }) => meritOf(cumulative, criterion))),
        pick: solutions.findIndex(({ cumulative }) => cumulative.join() === found),
      };
    };
    return { front: solutions, verdicts: await Promise.all(criteria.map(judge)) };
  },

  /** A dominated optimum of one of the criteria, if it has any, and what each of them makes of it. */
  async judgeBlindSpot(problem: Problem, criteria: Criterion[], suspect: number) {
    const spot = await findBlindSpot(problem, criteria[suspect]!);
    return (
      spot && { ...spot, merits: await Promise.all(criteria.map((each) => meritOf(spot.dominated, each))) }
    );
  },

  compareAssignments,
  listAssignments,
  traceThreeLevels,
  tryTruthValues,
  drawExercises,
  markAnswer,

  async solveFamilies(n: number) {
    const signal = nextSearch();
    return {
      linear: await solveFamily(await linearFamily(n), signal),
      exponential: await solveFamily(await exponentialFamily(n), signal),
    };
  },

  async decideFormula(formula: Formula) {
    const signal = nextSearch();
    const reduction = await reduceSat(formula);
    const { answer, solution } = await reach(reduction.problem, reduction.target, {
      timeLimitMs: REACH_TIME_LIMIT_MS,
      signal,
    });
    const values = solution && (await readTruthValues(formula, solution.pairs));
    return { reduction, answer, values };
  },
};
