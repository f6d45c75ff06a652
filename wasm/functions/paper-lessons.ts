/** What only the lessons ask of the core, about square matrices with no rules. The package exports none of it. */
import type { Formula } from "./paper";
import type { CoreComparison, CoreSquare } from "../bindings/paper-core";
import { call, loadCore } from "../runtime/runtime";
import { toPairs, toSolution } from "../runtime/solutions";
import type { Criterion, Pair, Problem, Solution } from "../types";

/** In the order of `oap::Relation`. */
export const RELATIONS = ["dominates", "dominated", "equivalent", "incomparable"] as const;

export type Relation = (typeof RELATIONS)[number];

/** See core/include/oap/paper/definitions.h. */
export interface Valued {
  columns: number[];
  values: number[];
  cumulative: number[];
}

export interface Comparison {
  first: Valued;
  second: Valued;
  relation: Relation;
  permutation?: number[];
}

export interface EquivalenceClass {
  cumulative: number[];
  optimal: boolean;
  /** Each is a column for each row. */
  assignments: number[][];
}

/** See core/include/oap/paper/merit.h. */
export interface BlindSpot {
  dominated: number[];
  optimal: number[];
}

/** See core/include/oap/paper/sat_reduction.h. */
export interface Trial {
  solution: Solution;
  falseClauses: number[];
}

/** See core/include/oap/three_levels.h. */
export interface TraceStep {
  path: Pair[];
  cost: number;
  matching: Pair[];
  kept?: Solution;
}

export interface Trace {
  steps: TraceStep[];
  last: Solution;
}

function toSquare({ levels, ratings }: Problem): CoreSquare {
  const cells = Uint8Array.from(ratings.flatMap((row) => Array.from(row)));
  return { levels: levels.length, side: ratings.length, cells };
}

export const toComparison = (comparison: CoreComparison): Comparison => ({
  ...comparison,
  relation: RELATIONS[comparison.relation]!,
});

export async function traceThreeLevels(problem: Problem): Promise<Trace> {
  const core = await loadCore();
  const { steps, last } = call(() => core.traceAlgorithm(toSquare(problem)));
  return {
    steps: steps.map(({ path, cost, matching, kept }) => ({
      path: toPairs(path),
      cost,
      matching: toPairs(matching),
      kept: kept && toSolution(kept, true),
    })),
    last: toSolution(last, true),
  };
}

export async function compareAssignments(problem: Problem, a: Pair[], b: Pair[]): Promise<Comparison> {
  const core = await loadCore();
  return toComparison(call(() => core.compareAssignments(toSquare(problem), a.flat(), b.flat())));
}

/** Every assignment, by cumulative vector, lexicographically descending. */
export async function listAssignments(problem: Problem): Promise<EquivalenceClass[]> {
  const core = await loadCore();
  return call(() => core.listAssignments(toSquare(problem)));
}

/** See core/include/oap/paper/merit.h. */
export async function meritOf(cumulative: number[], criterion: Criterion): Promise<number[]> {
  const core = await loadCore();
  return [...call(() => core.meritOf(cumulative, criterion))];
}

export async function findBlindSpot(problem: Problem, criterion: Criterion): Promise<BlindSpot | undefined> {
  const core = await loadCore();
  return call(() => core.findBlindSpot(toSquare(problem), criterion));
}

export async function tryTruthValues(formula: Formula, values: boolean[]): Promise<Trial> {
  const core = await loadCore();
  const { solution, falseClauses } = call(() => core.tryTruthValues(formula, values));
  return { solution: toSolution(solution, false), falseClauses };
}
