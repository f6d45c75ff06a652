/**
 * Lends HiGHS to the core, for the rules that are no network.
 *
 * HiGHS loads asynchronously and runs without a pause. So a task is postponed when HiGHS is not loaded
 * yet, or when its time is up, and the core asks again in a later slice.
 */
import type { Highs } from "highs";
import type { CoreMatrix, CoreProgramHost, CoreReply, CoreTask } from "#core";
import { HighsProgram, POSTPONED } from "./highs-program";
import { solverError } from "../wording/errors";

/** An integer program that is cut off starts again, so turns grow fast enough to waste little. */
const FIRST_TURN_MS = 2000;
const TURN_GROWTH = 4;

let loader: (() => Promise<Highs>) | undefined;
let loading: Promise<Highs> | undefined;

/** Says where HiGHS comes from. `load` is called when a problem first needs it, and after HiGHS has failed. */
export function supplyHighs(load: () => Promise<Highs>): void {
  loader = load;
  loading = undefined;
}

function loadHighs(): Promise<Highs> {
  if (!loader) throw solverError("highs-missing", {});
  loading ??= loader().catch((cause: unknown) => {
    loading = undefined;
    throw solverError("highs-cannot-start", {}, { cause });
  });
  return loading;
}

/** The programs of one problem. */
export class Programs implements CoreProgramHost {
  #highs: Highs | undefined;
  #wanted = false;
  #failed = false;
  #deadline = Infinity;
  #inTurns = false;
  #turnMs = FIRST_TURN_MS;

  /** Sets the time for the next slice. A signal can only be heard between runs, so it needs `inTurns`. */
  allow(milliseconds: number, inTurns: boolean): void {
    this.#deadline = performance.now() + milliseconds;
    this.#inTurns = inTurns;
  }

  async loadIfWanted(): Promise<void> {
    if (this.#wanted) this.#highs ??= await loadHighs();
  }

  load(matrix: CoreMatrix): ReturnType<CoreProgramHost["load"]> {
    this.#wanted = true;
    const program = new HighsProgram(matrix);
    const dispose = () => {
      if (!this.#failed) program.dispose();
    };
    return { solve: (task) => this.#solve(program, task), dispose };
  }

  #solve(program: HighsProgram, task: CoreTask): CoreReply {
    const leftMs = this.#deadline - performance.now();
    if (!this.#highs || leftMs <= 0) return POSTPONED;
    // A linear program that is cut off goes on from where it was, and its answer would depend on the clock.
    const isTurn = this.#inTurns && task.whole && this.#turnMs < leftMs;
    try {
      const reply = program.solve(this.#highs, task, isTurn ? this.#turnMs : leftMs);
      if (isTurn && reply === POSTPONED) this.#turnMs *= TURN_GROWTH;
      return reply;
    } catch (cause) {
      // The instance is in an unknown state, and its memory never shrinks.
      this.#failed = true;
      loading = undefined;
      return { status: "failed", error: `HiGHS stopped unexpectedly: ${String(cause)}` };
    }
  }
}
