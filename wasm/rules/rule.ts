/** What this layer knows about one rule. */
import type { CoreBrokenRule } from "#core";
import { counted } from "../wording/phrases";
import type { BrokenRule, Load, Problem } from "../types";

export interface Dimensions {
  rows: number;
  columns: number;
}

export interface Rule<Encoded> {
  /** Checks the field, which may be missing, and gives it as rule_convert.h reads it. */
  encode(value: unknown, field: string, shape: Dimensions): Encoded;
  /** One entry as a clause, and what lifts it, to follow "It is enough to". See `Bottleneck.rules`. */
  describe(problem: Problem, index: number): { rule: string; cure: string };
  describeBroken(problem: Problem, broken: CoreBrokenRule): BrokenRule;
}

/** "2 to 4", "at most 4" and so on. */
export function range({ min, max }: Required<Load>): string {
  if (min === max) return `exactly ${min}`;
  if (max === Infinity) return `at least ${min}`;
  return min === 0 ? `at most ${max}` : `${min} to ${max}`;
}

export function missedLimit(pairs: number, { min, max }: Required<Load>): string {
  return pairs > max ? `the most allowed is ${max}` : `the least allowed is ${min}`;
}

export function outsideLoad(name: string, pairs: number, load: Required<Load>): string {
  return `${name} is assigned ${counted(pairs, "time")}, but ${missedLimit(pairs, load)}.`;
}
