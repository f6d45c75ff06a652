/** The bindings, as solver_bindings.cpp makes them. Pairs and loads travel as flat lists of numbers. */
import type { PaperBindings } from "./paper-core";
import type { CoreRules } from "../rules/index";
import type { Criterion, RuleField } from "../types";

export interface Outcome<Value> {
  value?: Value;
  error?: string;
  outOfMemory?: true;
}

export interface CoreSolution {
  cumulative: Int32Array;
  pairs: Int32Array;
}

/** New solutions. `bases` and `bytes` are as core/include/oap/packed_pairs.h describes. */
export interface CoreBatch {
  finished: boolean;
  /** As from `startFront`. */
  bestPossible?: Int32Array;
  cumulatives: Int32Array;
  bases: Int32Array;
  /** Where each solution's bytes end. */
  ends: Uint32Array;
  bytes: Uint8Array;
}

export type CoreCause =
  | "rowsNeedMore"
  | "columnsNeedMore"
  | "minAboveMax"
  | "pinForbidden"
  | "pinsAboveMax"
  | "columnsAboveGroup"
  | "groupAboveColumns"
  | "conflict"
  | "rulesLimitSize";

/** An `oap::RuleId`. */
export interface CoreRuleId {
  rule: RuleField;
  index: number;
}

export interface CoreBottleneck {
  cause: CoreCause;
  rows: Int32Array;
  columns: Int32Array;
  groups: Int32Array;
  needed: number;
  available: number;
  rules: CoreRuleId[];
  cure?: CoreRuleId;
}

/** An `oap::BrokenRule`, with a group's number as its `index`. */
export interface CoreBrokenRule {
  rule: RuleField | "forbidden" | "repeated" | "size";
  row: number;
  column: number;
  index: number;
  pairs: number;
  needed: number;
}

/** How a search for one solution ended: see core/include/oap/solution_search.h. */
export interface CoreEnd {
  solution?: CoreSolution;
  feasible: boolean;
  onFront: boolean;
  exact: boolean;
  shortfall?: CoreBrokenRule;
}

/** These four follow core/include/oap/program.h. */
export interface CoreMatrix {
  variables: number;
  starts: Int32Array;
  indices: Int32Array;
  values: Float64Array;
}

export interface CoreTask {
  gains: Float64Array;
  variables: { lower: Float64Array; upper: Float64Array };
  constraints: { lower: Float64Array; upper: Float64Array };
  whole: boolean;
  start: Float64Array;
  maxNodes: number;
}

export type CoreReply =
  | {
      status: "optimal" | "infeasible" | "outOfNodes" | "postponed";
      values: ArrayLike<number>;
      prices: ArrayLike<number>;
    }
  | { status: "failed"; error: string };

export interface CoreProgramHost {
  load(matrix: CoreMatrix): { solve(task: CoreTask): CoreReply; dispose(): void };
}

export interface Solver {
  /** Returns the cells to fill, as a view that is good until the next call. */
  allocate(levels: number, rows: number, columns: number): Outcome<Uint8Array>;
  setRules(rules: CoreRules, rowNames: string[], columnNames: string[]): Outcome<undefined>;
  /** Returns the best possible counts if they are known yet. There are none if the problem is infeasible. */
  startFront(atLeast: number[], seed: number, interruptible: boolean): Outcome<Int32Array | undefined>;
  runFront(milliseconds: number, maxSolutions: number): Outcome<CoreBatch>;
  startReaching(target: number[]): Outcome<undefined>;
  startImproving(pairs: ArrayLike<number>, seed: number): Outcome<undefined>;
  startBest(criterion: Criterion, atLeast: number[], seed: number): Outcome<undefined>;
  startClosest(counts: number[], atLeast: number[], seed: number): Outcome<undefined>;
  startRearranging(pairs: number[], seed: number): Outcome<undefined>;
  startArranging(cumulative: number[], seed: number): Outcome<undefined>;
  /** Goes on with the last of those six. */
  runSearch(milliseconds: number): Outcome<CoreEnd | undefined>;
  /** Why rows stay short at this number of pairs; or without one, why the problem is infeasible. */
  startExplaining(size: number | undefined): Outcome<undefined>;
  runExplaining(milliseconds: number): Outcome<{ finished: boolean; bottlenecks: CoreBottleneck[] }>;
  audit(pairs: number[]): Outcome<{ cumulative: Int32Array; broken: CoreBrokenRule[] }>;
  delete(): void;
  isDeleted(): boolean;
}

export interface Core extends PaperBindings {
  Solver: new (programs: CoreProgramHost) => Solver;
}

export default function createCore(): Promise<Core>;
