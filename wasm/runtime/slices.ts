/** Runs a long search in slices. There are no threads, so this is how a caller gets a word in. */
import { signalOf, timeLimitOf } from "../checks/options";
import type { Programs } from "../highs/programs";
import type { TimeOptions } from "../types";

const SLICE_MS = 50;
/** What a result can hardly do without gets this long, however short the time limit. */
const GRACE_MS = 2000;

/** The time that one call may take, counted from when this is made. */
export class TimeBudget {
  readonly #start = performance.now();
  readonly #limitMs: number;
  readonly #signal: TimeOptions["signal"];

  constructor(options: TimeOptions) {
    this.#limitMs = timeLimitOf(options);
    this.#signal = signalOf(options);
  }

  get elapsedMs(): number {
    return performance.now() - this.#start;
  }

  get #leftMs(): number {
    return this.#signal?.aborted ? 0 : Math.max(0, this.#limitMs - this.elapsedMs);
  }

  /** Calls `slice` at least once, and again until it says that it is done or the time is up. */
  async spend(
    programs: Programs,
    slice: (milliseconds: number) => boolean,
    isEssential = () => false,
  ): Promise<void> {
    const graceEnd = this.elapsedMs + GRACE_MS;
    const leftMs = () => Math.max(this.#leftMs, isEssential() ? graceEnd - this.elapsedMs : 0);
    do {
      programs.allow(leftMs(), this.#signal !== undefined);
      if (slice(Math.min(SLICE_MS, leftMs())) || leftMs() === 0) return;
      await programs.loadIfWanted();
      await new Promise((resolve) => setTimeout(resolve, 0));
    } while (leftMs() > 0);
  }
}
