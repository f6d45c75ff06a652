/** The values that the solver takes and gives. Rows, columns and groups count from 0. */

/** How many pairs a row or column takes: 0 and 1 unless given. `max` may be `Infinity`. */
export interface Load {
  min?: number;
  max?: number;
}

/** A limit on the total of some columns, such as a supervisor's projects. */
export interface Group {
  name: string;
  columns: number[];
  min?: number;
  max: number;
}

export type Pair = [row: number, column: number];

/** A time of the day. A row takes at most one of its columns. */
export interface Slot {
  name: string;
  columns: number[];
}

/** A row takes at most one of these columns, such as the sessions of one option. */
export interface Clash {
  name?: string;
  columns: number[];
}

/** Each of the columns, unless it is optional and closed, takes from `min` to `max` of these rows. */
export interface Quota {
  name: string;
  rows: number[];
  /** All, unless given. */
  columns?: number[];
  min?: number;
  /** No limit, unless given. */
  max?: number;
}

/** An allocation that was announced. Assignments drop as few of its pairs as they can, or `extra` more. */
export interface Keep {
  pairs: Pair[];
  extra?: number;
}

export interface Priority {
  /** Disjoint sets of rows, the first served first. */
  tiers: number[][];
  /** Whether the tiers come before the front. If not, they count only in `arrange`. */
  strict?: boolean;
}

/** Every field of a problem that is a rule. */
export interface Rules {
  /** One rule for all rows, or one each. */
  rowLoad?: Load | Load[];
  columnLoad?: Load | Load[];
  /** No column may be in two groups. */
  groups?: Group[];
  /** Pairs that must be used. */
  pins?: Pair[];
  /** Columns that take nobody, or else keep their load. */
  optional?: number[];
  /** No column may be in two slots. */
  slots?: Slot[];
  clashes?: Clash[];
  /** Disjoint sets of columns. A row takes all or none. */
  bundles?: number[][];
  /** Disjoint sets of rows that take the same columns. */
  teams?: number[][];
  quotas?: Quota[];
  keep?: Keep;
  priority?: Priority;
}

export type RuleField = keyof Rules;

export interface Problem extends Rules {
  /** The scale, best first. */
  levels: string[];
  /** `ratings[row][column]`: 1 is the best level, and 0 forbids the pair. `Uint8Array` rows are fastest. */
  ratings: ArrayLike<number>[];
  /** Names of those who rate. */
  rows?: string[];
  /** Names of what is rated. */
  columns?: string[];
}

export interface Solution {
  /** Pairs at each level. */
  counts: number[];
  /** Pairs at each level or better. */
  cumulative: number[];
  /** By row, then column. Unpacked when read, so copying or serialising a long list is costly. */
  pairs: Pair[];
  /** Shown to be non-dominated. */
  proved: boolean;
}

/** One reason why rules cannot be met or rows stay short. */
export interface Bottleneck {
  /**
   * - `rows`: these rows need more than the columns that they accept can give.
   * - `columns`: these columns or groups need more than the rows that accept them can give.
   * - `rule`: the rules on these rows, columns or groups, or those in `rules`, contradict each other.
   */
  kind: "rows" | "columns" | "rule";
  rows: number[];
  columns: number[];
  groups: number[];
  /** Rules that conflict. `index` is a place in the field's list; for a load or `optional`, a row or column. */
  rules?: { field: RuleField; index: number }[];
  needed: number;
  available: number;
  /** What is wrong, in a sentence that uses the problem's names. */
  message: string;
  /** A change that would help. */
  remedy: string;
}

export interface Explanation {
  /** One sentence on the whole problem. */
  summary: string;
  bottlenecks: Bottleneck[];
}

export interface Result {
  /** `complete` means proved: nothing is missing and nothing is dominated. */
  status: "complete" | "partial" | "infeasible";
  /** By `cumulative`, lexicographically descending. */
  solutions: Solution[];
  /**
   * From `solve`: the most pairs that any assignment has at each level or better.
   * It is exact even when the status is `partial`, and ignores `atLeast`. With rules beyond loads, groups
   * and pins, a search that stops early may not have found it yet.
   */
  bestPossible?: number[];
  /** Why the problem is infeasible, or why some rows stay short. */
  explanation?: Explanation;
}

export interface Progress {
  /** The solutions found since the last report. Each is proved, so none is withdrawn later. */
  solutions: Solution[];
  /** How many have been found in all. */
  found: number;
  /** Empty until it is known. */
  bestPossible: number[];
  elapsedMs: number;
}

export interface LotteryOptions {
  /** Draws the lottery among assignments with equal counts: a whole number, 0 unless given. */
  seed?: number;
}

export interface StopOptions {
  /** Stops the search as a time limit does: the call resolves with what it has. */
  signal?: { readonly aborted: boolean };
}

export interface TimeOptions extends StopOptions {
  timeLimitMs?: number;
}

export interface RunOptions extends TimeOptions {
  maxSolutions?: number;
  onProgress?: (progress: Progress) => void;
}

export interface SearchOptions extends LotteryOptions {
  /** A cumulative vector: only the part of the front that is nowhere below it is searched. */
  atLeast?: number[];
}

export interface FrontOptions extends SearchOptions {
  /** After two seconds, a time limit or a signal stops even the set-up. The result may then lack the extremes. */
  interruptible?: boolean;
}

export type SolveOptions = FrontOptions & RunOptions;

export type Criterion =
  | { kind: "greedy" }
  | { kind: "generous" }
  | { kind: "safe" }
  | { kind: "balanced" }
  | { kind: "kth"; k: number }
  | { kind: "scores"; scores: number[] }
  | { kind: "sugeno"; utilities: number[]; capacity: number[] };

export interface Reach {
  answer: "yes" | "no" | "unknown";
  solution?: Solution;
}

export interface Arrangement {
  /** Missing if no assignment with these counts was found, or if the signal stopped the search. */
  solution?: Solution;
  /** Whether the answer is proved. If not, it is the best that a fixed amount of work found. */
  exact: boolean;
}

/** A rule that an allocation breaks. */
export interface BrokenRule {
  /**
   * `size`, `keep` and `priority`: it has fewer pairs than the rules allow, keeps too few, or gives a strict
   * tier less than it can have. Only `checkAllocation` reports those.
   */
  kind:
    | "forbidden"
    | "repeated"
    | "pin"
    | "rowLoad"
    | "columnLoad"
    | "group"
    | "optional"
    | "slot"
    | "clash"
    | "bundle"
    | "team"
    | "quota"
    | "size"
    | "keep"
    | "priority";
  row?: number;
  column?: number;
  group?: number;
  /** Of the slot, clash, bundle, team, quota or tier. */
  index?: number;
  /** In a sentence that uses the problem's names. */
  message: string;
}

export interface AllocationCheck {
  /** An allocation with too few pairs is `beaten` if it can be, else `broken`. `unknown`: time ran out. */
  verdict: "broken" | "on-front" | "beaten" | "unknown";
  broken: BrokenRule[];
  /** Of the allocation's allowed pairs. */
  counts: number[];
  cumulative: number[];
  /** With `beaten`: a solution on the front that beats it. */
  better?: Solution;
}
