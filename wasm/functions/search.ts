/** The search for a front. */
import { explainShortRows, infeasibleResult } from "./explanation";
import { atLeastOf, checkOptions, maxSolutionsOf, onProgressOf, seedOf } from "../checks/options";
import { type Loaded, loadProblem } from "../runtime/problem";
import { call } from "../runtime/runtime";
import { TimeBudget } from "../runtime/slices";
import { SolutionStore } from "../runtime/solution-store";
import { byCumulativeDescending } from "../runtime/solutions";
import type { FrontOptions, Problem, Result, RunOptions, Solution, SolveOptions } from "../types";

/** A search that can stop and go on. It holds WebAssembly memory until it is closed. */
export class Search {
  readonly #loaded: Loaded;
  readonly #store: SolutionStore;
  readonly #solutions: Solution[] = [];
  readonly #isInterruptible: boolean;
  /** Once it is known. Empty if the problem is infeasible. */
  #bestPossible: number[] | undefined;
  /** What every result has from then on. */
  #outline: Partial<Result> | undefined;
  #running = 0;
  #closed = false;

  private constructor(loaded: Loaded, options: FrontOptions) {
    const { problem, solver } = loaded;
    const atLeast = atLeastOf(options, problem);
    const seed = seedOf(options);
    this.#isInterruptible = options.interruptible === true;
    const bestPossible = call(() => solver.startFront(atLeast, seed, this.#isInterruptible));
    this.#loaded = loaded;
    this.#bestPossible = bestPossible && Array.from(bestPossible);
    this.#store = new SolutionStore(problem.levels.length, problem.ratings[0]!.length);
  }

  static async open(problem: Problem, options: FrontOptions): Promise<Search> {
    const loaded = await loadProblem(problem);
    try {
      const search = new Search(loaded, options);
      await search.#explain(new TimeBudget({}));
      return search;
    } catch (error) {
      loaded.solver.delete();
      throw error;
    }
  }

  /** The result holds all that this and earlier runs found, and `maxSolutions` counts them all. */
  async run(options: RunOptions = {}, budget = new TimeBudget(options)): Promise<Result> {
    const maxSolutions = maxSolutionsOf(options);
    const onProgress = onProgressOf(options);
    const { solver, programs } = this.#loaded;
    let status: Result["status"] = "partial";
    const slice = (milliseconds: number): boolean => {
      if (this.#closed) return true;
      const batch = call(() => solver.runFront(milliseconds, maxSolutions - this.#solutions.length));
      const bestPossible = (this.#bestPossible ??= batch.bestPossible && Array.from(batch.bestPossible));
      if (bestPossible?.length === 0) return true;
      const solutions = this.#store.add(batch);
      for (const solution of solutions) this.#solutions.push(solution);
      if (batch.finished) status = "complete";
      const found = this.#solutions.length;
      onProgress?.({ solutions, found, bestPossible: bestPossible ?? [], elapsedMs: budget.elapsedMs });
      return batch.finished || (found >= maxSolutions && bestPossible !== undefined);
    };
    this.#running++;
    try {
      await budget.spend(programs, slice, () => this.#lacksEssentials);
      if (!this.#closed) await this.#explain(budget);
    } finally {
      this.#running--;
      this.#release();
    }
    return { status, solutions: this.#solutions.toSorted(byCumulativeDescending), ...this.#outline };
  }

  /** A run in progress ends with what it has. Solutions stay readable. */
  close(): void {
    this.#closed = true;
    this.#release();
  }

  get #lacksEssentials(): boolean {
    return !this.#bestPossible || (this.#isInterruptible && this.#solutions.length === 0);
  }

  /** Not during a run, which may be between two slices of an explanation. */
  #release(): void {
    const { solver } = this.#loaded;
    if (this.#closed && this.#running === 0 && !solver.isDeleted()) solver.delete();
  }

  async #explain(budget: TimeBudget): Promise<void> {
    const bestPossible = this.#bestPossible;
    if (!bestPossible || this.#outline) return;
    const size = bestPossible.at(-1);
    this.#outline =
      size === undefined
        ? await infeasibleResult(this.#loaded, budget)
        : { bestPossible, ...(await explainShortRows(this.#loaded, budget, size)) };
  }
}

export function openSearch(problem: Problem, options: FrontOptions = {}): Promise<Search> {
  return Search.open(problem, options);
}

/**
 * The front: one assignment for each cumulative vector that no other beats.
 * If the search stops early, it has the two extremes and proved solutions spread between them.
 */
export async function solve(problem: Problem, options: SolveOptions = {}): Promise<Result> {
  const budget = new TimeBudget(checkOptions(options));
  const search = await openSearch(problem, options);
  try {
    return await search.run(options, budget);
  } finally {
    search.close();
  }
}
