/** Runs the search in a way that a person can watch and stop. */
import type { Problem, Result, SolveOptions } from "../../wasm/types";
import { solve } from "../index";
import { number } from "../tables/common/wording";
import type { SavedChoice } from "../tables/types";
import type { Request } from "./arguments";
import { DEFAULT_SECONDS } from "./help";
import { tell } from "./terminal";

const MOMENT_SECONDS = 1;
const FIRST_REPORT_MS = 2000;
const REPORT_EVERY_MS = 10_000;

export function timeLimit(seconds = DEFAULT_SECONDS): { timeLimitMs?: number } {
  return seconds === Infinity ? {} : { timeLimitMs: 1000 * seconds };
}

/** A solution that is named or saved is found without the list, which then gets only a moment unless it is asked for. */
export function secondsFor(
  { seconds, pick, json, front, maxSolutions }: Request,
  saved: SavedChoice,
): number {
  const needsList = typeof pick === "number" || !(saved.pick ?? saved.chosen);
  return seconds ?? (needsList || (json ?? front ?? maxSolutions) ? DEFAULT_SECONDS : MOMENT_SECONDS);
}

/** The time counts from `began`, when the reading did. */
export async function search(
  problem: Problem,
  options: SolveOptions,
  seconds: number,
  began: number,
): Promise<Result> {
  const stop = new AbortController();
  const interrupt = (): void => {
    stop.abort();
  };
  let found = 0;
  const report = (): void => {
    const end = seconds === Infinity ? "" : ` It stops at ${seconds} s (--time-limit).`;
    tell(
      found === 0
        ? `Searching for the first solution.${end} Ctrl-C stops.`
        : `Searching: ${number(found)} solutions so far.${end} Ctrl-C stops and keeps them.`,
    );
    timer = setTimeout(report, REPORT_EVERY_MS);
  };
  let timer = setTimeout(report, FIRST_REPORT_MS);
  process.once("SIGINT", interrupt);
  try {
    return await solve(problem, {
      ...options,
      ...timeLimit(Math.max(0, seconds - (performance.now() - began) / 1000)),
      signal: stop.signal,
      interruptible: true,
      onProgress: (progress) => (found = progress.found),
    });
  } finally {
    clearTimeout(timer);
    process.off("SIGINT", interrupt);
  }
}
