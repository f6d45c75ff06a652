/** The bindings, as paper_bindings.cpp and paper_exercise_bindings.cpp make them. */
import type { CoreSolution, Outcome } from "./core";
import type { Exercises, Mark } from "../functions/paper-exercises";
import type { BlindSpot, Comparison, EquivalenceClass } from "../functions/paper-lessons";
import type { Criterion } from "../types";

/** A square matrix with no rules, row after row. */
export interface CoreSquare {
  levels: number;
  side: number;
  cells: Uint8Array;
}

/** `relation` is an `oap::Relation`. */
export type CoreComparison = Omit<Comparison, "relation"> & { relation: number };

/** `finding` is an `oap::paper::Finding`. */
export type CoreMark = Omit<Mark, "finding"> & { finding: number };

export type CoreExercises = {
  [Kind in keyof Exercises]: Exercises[Kind] extends { comparison: Comparison }
    ? Omit<Exercises[Kind], "comparison"> & { comparison: CoreComparison }
    : Exercises[Kind];
};

export interface PaperBindings {
  linearFamily(n: number): Outcome<CoreSquare>;
  exponentialFamily(n: number): Outcome<CoreSquare>;
  reduceSat(formula: number[][]): Outcome<{
    square: CoreSquare;
    target: Int32Array;
    occurrences: { clause: number; literal: number }[];
    cycles: Int32Array[];
  }>;
  readTruthValues(formula: number[][], pairs: number[]): Outcome<boolean[]>;
  tryTruthValues(
    formula: number[][],
    values: boolean[],
  ): Outcome<{ solution: CoreSolution; falseClauses: number[] }>;
  traceAlgorithm(square: CoreSquare): Outcome<{
    steps: { path: Int32Array; cost: number; matching: Int32Array; kept?: CoreSolution }[];
    last: CoreSolution;
  }>;
  compareAssignments(square: CoreSquare, first: number[], second: number[]): Outcome<CoreComparison>;
  listAssignments(square: CoreSquare): Outcome<EquivalenceClass[]>;
  meritOf(cumulative: number[], criterion: Criterion): Outcome<Float64Array>;
  findBlindSpot(square: CoreSquare, criterion: Criterion): Outcome<BlindSpot | undefined>;

  drawExercises(seed: number): Outcome<CoreExercises>;
  markCumulative(seed: number, cumulative: number[]): Outcome<CoreMark>;
  markDominance(seed: number, relation: number): Outcome<CoreMark>;
  markPath(seed: number, stops: number[], cost: number): Outcome<CoreMark>;
  markImprovement(seed: number, columns: number[]): Outcome<CoreMark>;
  markFront(seed: number, vectors: number[][]): Outcome<CoreMark>;
  markScores(seed: number, scores: number[] | null): Outcome<CoreMark>;
}
