/** The solution that the work's choice comes to, and every way of changing that choice. */
import { batch, computed } from "@preact/signals";
import type { PickName } from "../../tables/types";
import { pickOf, withAim, withLimits, withStored } from "../model/choice";
import type { Edit } from "../model/edits";
import type { Assignment } from "../model/pairs";
import { indexOfPoint, meets, samePoint, type Point } from "../model/points";
import { withEdits } from "../model/work";
import { askSolver } from "../worker/solvers";
import { latestAnswer } from "./answer";
import { addAnsweredPoint, fail, job, perJob } from "./job";
import { isCurrent, points } from "./search";
import { picks } from "./shortlist";
import { atLeast, choice, commit, problem, setChoice, work } from "./work";

export const chosenPick = computed(() => pickOf(choice.value));

const wantedPoint = computed(() => choice.value.point);
const isWantedListed = computed(
  () => isCurrent.value && indexOfPoint(points.value, wantedPoint.value) !== undefined,
);

const closest = latestAnswer((run) => {
  const [target, wanted] = [job.value, wantedPoint.value];
  if (!wanted || isWantedListed.value) return undefined;
  return askSolver(target.problem, (solver) => solver.closest(wanted, target.atLeast), run).then((point) => {
    if (point) addAnsweredPoint(point);
    return { target, wanted, point };
  });
}, fail);

/** Nothing while it is being found, or if there is no solution. */
export const chosenPoint = computed((): Point | undefined => {
  const { point, stored } = choice.value;
  if (!point) return picks.value[chosenPick.value!];
  if (isWantedListed.value) return point;
  const answer = closest.value;
  if (answer?.target === job.value && answer.wanted === point) return answer.point;
  // What was saved is shown at once, and gives way only if it turns out to be beaten.
  return samePoint(stored?.cumulative, point) && meets(point, atLeast.value) ? point : undefined;
});

/** The counts that were picked, if an edit or a limit has ruled them out. */
export const movedFrom = computed(() =>
  chosenPoint.value && !samePoint(chosenPoint.value, wantedPoint.value) ? wantedPoint.value : undefined,
);

export const chosenIndex = computed(() =>
  isCurrent.value ? indexOfPoint(points.value, chosenPoint.value) : undefined,
);

/** The solution that the chosen one is held against: as a rule, the one before it. */
export const [rivalPoint, setRivalPoint] = perJob<Point | undefined>(undefined);

/** Calls with the same `gesture` are one step of the history, and are held against where it began. */
export function choose(aim: PickName | Point, gesture?: unknown, from = chosenPoint.value): void {
  const next = typeof aim === "string" ? picks.value[aim] : aim;
  const isSame =
    typeof aim === "string"
      ? aim === chosenPick.value
      : !chosenPick.value && samePoint(aim, wantedPoint.value);
  if (isSame) return;
  batch(() => {
    if (!samePoint(next, from)) setRivalPoint(from);
    setChoice(withAim(choice.value, aim), gesture);
  });
}

/** Takes over an assignment as it is, with the edits that it needs. Limits that it misses are lifted. */
export function adopt(assignment: Assignment, ...edits: Edit[]): void {
  const next = withEdits(work.value, edits);
  const limits = meets(assignment.cumulative, atLeast.value) ? atLeast.value : undefined;
  commit({ ...next, choice: withStored(withLimits(choice.value, limits), next.problem, assignment) });
}

export const clearLimits = () => setChoice(withLimits(choice.value, undefined));

/** A count of 0 lifts the limit. */
export function setLimit(level: number, count: number): void {
  const limits = atLeast.value ?? problem.value.levels.map(() => 0);
  if (limits[level] !== count) setChoice(withLimits(choice.value, limits.with(level, count)));
}

export const setSeed = (seed: number) =>
  commit({ ...work.value, choice: { ...choice.value, seed, stored: undefined } });
