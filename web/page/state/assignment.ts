/** Who gets what in the chosen solution: the pairs that were stored, or else those that `arrange` gives. */
import { computed } from "@preact/signals";
import { withAnswersFirst } from "../../tables/outcome/silent";
import type { Assignment } from "../model/pairs";
import { samePoint, type Point } from "../model/points";
import type { Data } from "../model/work";
import { askSolver } from "../worker/solvers";
import { latestAnswer } from "./answer";
import { chosenPoint } from "./choice";
import { fail, failure } from "./job";
import { phase, points } from "./search";
import { isSteering } from "./steering";
import { announce } from "./toast";
import { choice, problem, seed, source, workId } from "./work";

export interface Shown extends Assignment, Data {
  workId: string;
  seed: number;
}

const stored = computed(() => choice.value.stored);

/** For the problem and the seed as they now are. */
export function fetchAssignment(point: Point, run: AbortSignal): Promise<Shown> {
  const about = { workId: workId.value, problem: problem.value, source: source.value, seed: seed.value };
  const held = samePoint(stored.value?.cumulative, point) ? stored.value : undefined;
  const { priority } = withAnswersFirst(about.problem, about.source);
  return askSolver(
    about.problem,
    async (solver) => {
      const fault = held && (await solver.faultOf({ cumulative: held.cumulative, pairs: held.pairs }));
      if (held && !fault) return { ...held, ...about };
      const arranged = await solver.arrange(point, about.seed, priority);
      if (fault) announce(`${fault} Another with the same counts is shown.`);
      return { ...arranged, ...about };
    },
    run,
  );
}

/** Equal counts in another array are no reason to arrange again. */
const chosenKey = computed(() => chosenPoint.value?.join());

const fetched = latestAnswer((run) => {
  if (chosenKey.value === undefined || isSteering.value || failure.value !== undefined) return undefined;
  const held = stored.value;
  return fetchAssignment(chosenPoint.peek()!, run).then((assignment) => ({ assignment, held }));
}, fail);

const hasNone = computed(
  () =>
    failure.value !== undefined ||
    phase.value === "infeasible" ||
    (phase.value === "complete" && points.value.length === 0),
);

/** The last assignment of this work, which may be stale. */
export const shown = computed(() => {
  const last = fetched.value?.assignment;
  return last?.workId === workId.value && !hasNone.value ? last : undefined;
});

/** The assignment of the chosen solution to the problem as it now is. Only this may be exported. */
export const decided = computed(() => {
  const last = shown.value;
  const isForThis =
    last?.problem === problem.value && last.seed === seed.value && fetched.value?.held === stored.value;
  return isForThis && !isSteering.value && samePoint(last.cumulative, chosenPoint.value) ? last : undefined;
});
