/** Exercises and their marks: see exercises.h and marking.h in core/include/oap/paper. The package exports none of it. */
import type { Core, Outcome } from "#core";
import type { CoreMark } from "../bindings/paper-core";
import { RELATIONS, toComparison } from "./paper-lessons";
import type { Comparison, EquivalenceClass, Relation, Valued } from "./paper-lessons";
import { call, loadCore } from "../runtime/runtime";
import type { Pair } from "../types";

export interface Square {
  levelCount: number;
  ratings: number[][];
}

export interface Path {
  /** The vertices between s and e: a row, a column, a row, and so on. */
  stops: number[];
  cost: number;
}

/** One of each kind, with its working. */
export interface Exercises {
  cumulative: Square & { given: Valued };
  dominance: Square & { comparison: Comparison };
  path: Square & { matching: Pair[]; paths: Path[] };
  improvement: Square & { answers: number[][]; comparison: Comparison };
  front: Square & { classes: EquivalenceClass[] };
  scores: Square & {
    front: Valued[];
    wanted: number;
    proof: { scores: number[]; totals: number[] } | { rivals: [number, number]; mean: number[] };
  };
}

export type ExerciseKind = keyof Exercises;

export interface Answers {
  cumulative: number[];
  dominance: Relation;
  path: Path;
  /** A column for each row. */
  improvement: number[];
  front: number[][];
  /** `null` says that no scores can. */
  scores: number[] | null;
}

/** What can be wrong with an answer. After "right", they are in the order of `oap::paper::Finding`. */
const FAULTS = {
  cumulative: ["notAccumulated", "miscounted"],
  dominance: ["otherRelation"],
  path: ["noSuchArc", "revisited", "notShortest", "otherCost"],
  improvement: ["columnTaken", "equivalent", "fewerAtLevel"],
  front: ["unreached", "dominated", "incomplete"],
  scores: ["scoreRises", "notHighest", "scoresExist"],
} as const;
const FINDINGS = ["right", ...Object.values(FAULTS).flat()] as const;

export type Fault<Kind extends ExerciseKind> = (typeof FAULTS)[Kind][number];

export interface Mark {
  finding: (typeof FINDINGS)[number];
  place: number;
  figures: number[];
}

type Marker<Kind extends ExerciseKind> = (
  core: Core,
  seed: number,
  answer: Answers[Kind],
) => Outcome<CoreMark>;

const MARKERS: { [Kind in ExerciseKind]: Marker<Kind> } = {
  cumulative: (core, seed, cumulative) => core.markCumulative(seed, cumulative),
  dominance: (core, seed, relation) => core.markDominance(seed, RELATIONS.indexOf(relation)),
  path: (core, seed, { stops, cost }) => core.markPath(seed, stops, cost),
  improvement: (core, seed, columns) => core.markImprovement(seed, columns),
  front: (core, seed, vectors) => core.markFront(seed, vectors),
  scores: (core, seed, scores) => core.markScores(seed, scores),
};

export async function drawExercises(seed: number): Promise<Exercises> {
  const core = await loadCore();
  const { dominance, improvement, ...rest } = call(() => core.drawExercises(seed));
  return {
    ...rest,
    dominance: { ...dominance, comparison: toComparison(dominance.comparison) },
    improvement: { ...improvement, comparison: toComparison(improvement.comparison) },
  };
}

export async function markAnswer<Kind extends ExerciseKind>(
  seed: number,
  kind: Kind,
  answer: Answers[Kind],
): Promise<Mark> {
  const core = await loadCore();
  const mark = call(() => MARKERS[kind](core, seed, answer));
  return { ...mark, finding: FINDINGS[mark.finding]! };
}
