import {
  arrange,
  bestPoint,
  checkAllocation,
  closestPoint,
  loadCore,
  nearest,
  openSearch,
} from "../../../wasm/index";
import { loadAt } from "../../../wasm/loads";
import type { Criterion, Pair, Priority, Problem } from "../../../wasm/types";
import type { Assignment } from "../model/pairs";
import { meets, type Point } from "../model/points";
import { SearchStream } from "./search-stream";
import { faultOf, verified } from "./verify";

const QUESTION_MS = 10_000;

type Limits = number[] | undefined;

function withOneMorePlace(problem: Problem, columns: number[]): Problem {
  const columnLoad = Array.from(problem.ratings[0]!, (_, column) => {
    const { min, max } = loadAt(problem.columnLoad, column);
    return { min, max: columns.includes(column) ? max + 1 : max };
  });
  return { ...problem, columnLoad };
}

/** The questions of one borrower at a time, about the problem that it began with. */
export function newSolverApi() {
  let problem: Problem;
  let run = new AbortController();
  let stream: SearchStream | undefined;

  return {
    load: () => loadCore().then(() => undefined),

    /** Without a problem, it is the one before. */
    begin(next: Problem | undefined): void {
      problem = next ?? problem;
      run = new AbortController();
    },

    async abort(): Promise<void> {
      run.abort();
      await stream?.close();
    },

    async openList(atLeast: Limits): Promise<void> {
      const { signal } = run;
      const opened = new SearchStream(await openSearch(problem, { atLeast, interruptible: true }));
      stream = opened;
      if (signal.aborted) await opened.close();
    },
    runList: (timeLimitMs: number) => stream!.run(timeLimitMs),
    stopList: () => stream!.stop(),
    report: () => stream!.report(),

    async best(criterion: Criterion, atLeast: Limits): Promise<Point | undefined> {
      const { signal } = run;
      // A total of scores is a flow without limits, and an integer program within them.
      const free =
        atLeast && criterion.kind === "scores" ? await bestPoint(problem, criterion, { signal }) : undefined;
      return free && meets(free, atLeast) ? free : bestPoint(problem, criterion, { atLeast, signal });
    },

    bestWithOneMorePlace: (
      columns: number[],
      criterion: Criterion,
      atLeast: Limits,
    ): Promise<Point | undefined> =>
      bestPoint(withOneMorePlace(problem, columns), criterion, { atLeast, signal: run.signal }),

    closest: (point: Point, atLeast: Limits): Promise<Point | undefined> =>
      closestPoint(problem, point, { atLeast, signal: run.signal }),

    /** `priority` settles ties in place of the problem's own. */
    async arrange(point: Point, seed: number, priority: Priority | undefined): Promise<Assignment> {
      const { solution } = await arrange({ ...problem, priority }, [...point], { seed, signal: run.signal });
      if (!solution) throw new Error("No assignment has the counts of the chosen solution.");
      return verified(problem, solution);
    },

    faultOf: (assignment: Assignment) => faultOf(problem, assignment),

    async check(pairs: Pair[]) {
      const { better, ...check } = await checkAllocation(problem, pairs, {
        timeLimitMs: QUESTION_MS,
        signal: run.signal,
      });
      return { ...check, better: better && (await verified(problem, better)) };
    },

    async nearest(pairs: Pair[], wanted: Pair, seed: number) {
      const result = await nearest(problem, pairs, wanted, {
        seed,
        timeLimitMs: QUESTION_MS,
        signal: run.signal,
      });
      const { status, explanation, solutions } = result;
      return { status, explanation, assignment: solutions[0] && (await verified(problem, solutions[0])) };
    },
  };
}
