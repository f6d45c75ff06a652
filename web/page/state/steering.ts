/** Moving the choice up one level's count, to the closest solution that has it. */
import { batch, computed, signal } from "@preact/signals";
import type { Point } from "../model/points";
import { askSolver } from "../worker/solvers";
import { latestTask } from "./answer";
import { choose } from "./choice";
import { addAnsweredPoint, fail, job } from "./job";
import { announce } from "./toast";
import { work } from "./work";

export interface Steer {
  from: Point;
  /** From 0. */
  level: number;
  /** At that level or better. */
  count: number;
  /** The same for every step of one drag. */
  gesture?: unknown;
}

const request = signal<Steer | undefined>(undefined);

export const isDragging = signal(false);
export const isSteering = computed(() => isDragging.value || request.value !== undefined);

/** It cancels an earlier request, and any other change of the work cancels it. */
export const steer = (next: Steer) => void (request.value = next);

work.subscribe(() => (request.value = undefined));

latestTask((run) => {
  if (!request.value) return undefined;
  const { from, level, count, gesture } = request.value;
  const { problem, atLeast = from.map(() => 0) } = job.peek();
  const floor = atLeast.with(level, Math.max(count, atLeast[level]!));
  return askSolver(problem, (solver) => solver.closest(from, floor), run).then((point) =>
    batch(() => {
      request.value = undefined;
      if (point) {
        addAnsweredPoint(point);
        choose(point, gesture, from);
      } else announce("No solution within your limits has that many.");
    }),
  );
}, fail);
