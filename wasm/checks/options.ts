/** Checks the options and criteria of the public functions, and fills in their defaults. */
import { asFinite, asInteger, asList, asMaximum, asObject, refuse } from "./arguments";
import { LIMITS } from "../limits";
import type { Criterion, LotteryOptions, Problem, RunOptions, SearchOptions, TimeOptions } from "../types";

export function checkOptions<Options extends object>(options: Options): Options {
  asObject(options, "options");
  return options;
}

export function seedOf({ seed = 0 }: LotteryOptions): number {
  return Number.isSafeInteger(seed) ? seed : refuse("seed", "a whole number", seed);
}

export function timeLimitOf({ timeLimitMs = Infinity }: TimeOptions): number {
  const limit: unknown = timeLimitMs;
  return typeof limit === "number" && limit >= 0
    ? limit
    : refuse("timeLimitMs", "a number, 0 or more", limit);
}

export function signalOf({ signal }: TimeOptions): TimeOptions["signal"] {
  if (signal !== undefined && typeof asObject(signal, "signal").aborted !== "boolean") {
    refuse("signal", "an AbortSignal", signal);
  }
  return signal;
}

export function maxSolutionsOf({ maxSolutions = Infinity }: RunOptions): number {
  const most = asMaximum(maxSolutions, "maxSolutions");
  return most > 0 ? Math.min(most, LIMITS.solutions) : refuse("maxSolutions", "1 or more", most);
}

export function onProgressOf({ onProgress }: RunOptions): RunOptions["onProgress"] {
  if (onProgress !== undefined && typeof onProgress !== "function")
    refuse("onProgress", "a function", onProgress);
  return onProgress;
}

export function asCumulative(value: unknown, field: string, { levels }: Problem): number[] {
  return asList(value, field, asInteger, levels.length);
}

/** Empty for no limits. */
export function atLeastOf({ atLeast }: SearchOptions, problem: Problem): number[] {
  return atLeast === undefined ? [] : asCumulative(atLeast, "atLeast", problem);
}

/** The core checks the lengths and the order of the numbers. */
export function asCriterion(value: unknown): Criterion {
  const { kind, k, scores, utilities, capacity } = asObject(value, "criterion");
  switch (kind) {
    case "greedy":
    case "generous":
    case "safe":
    case "balanced":
      return { kind };
    case "kth":
      return { kind, k: asInteger(k, "criterion.k") };
    case "scores":
      return { kind, scores: asList(scores, "criterion.scores", asFinite) };
    case "sugeno":
      return {
        kind,
        utilities: asList(utilities, "criterion.utilities", asFinite),
        capacity: asList(capacity, "criterion.capacity", asFinite),
      };
    default:
      return refuse("criterion.kind", "greedy, generous, safe, balanced, kth, scores or sugeno", kind);
  }
}
