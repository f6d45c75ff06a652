import type { Explanation, Progress, Result, Search } from "../../../wasm/index";
import type { Point } from "../model/points";

/** What a search has to tell since it was last asked. */
export interface Finds {
  points: Point[];
  bestPossible?: Point;
  /** Set once the run has ended. */
  status?: Result["status"];
  explanation?: Explanation;
}

/** Few enough reports for the page to draw each, and enough for the chart to seem alive. */
const REPORT_EVERY_MS = 200;

/** Runs a search in the background, and keeps its finds until the page asks for them. */
export class SearchStream {
  private points: Point[] = [];
  private bestPossible: Point | undefined;
  private abort = new AbortController();
  private running: Promise<Result> | undefined;

  constructor(private readonly search: Search) {}

  run(timeLimitMs: number): void {
    this.abort = new AbortController();
    this.running = this.search.run({
      timeLimitMs,
      signal: this.abort.signal,
      onProgress: (progress) => this.collect(progress),
    });
    // `report` passes a failure on; this only keeps it from counting as unhandled until then.
    this.running.catch(() => undefined);
  }

  async report(): Promise<Finds> {
    const tick = new Promise<undefined>((resolve) => setTimeout(resolve, REPORT_EVERY_MS));
    const result = await Promise.race([this.running, tick]);

    const { points, bestPossible } = this;
    this.points = [];
    return { points, bestPossible, status: result?.status, explanation: result?.explanation };
  }

  stop(): void {
    this.abort.abort();
  }

  async close(): Promise<void> {
    this.stop();
    await this.running?.catch(() => undefined);
    this.search.close();
  }

  private collect({ solutions, bestPossible }: Progress): void {
    if (bestPossible.length > 0) this.bestPossible = bestPossible;
    for (const { cumulative } of solutions) this.points.push(cumulative);
  }
}
