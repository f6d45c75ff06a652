/** Lists the front whenever the job changes, and streams what is found into `front`. */
import { batch, computed, signal } from "@preact/signals";
import type { Explanation } from "../../../wasm/types";
import { lowestOf, mergePoints, type Point } from "../model/points";
import type { Phase } from "../text/status";
import type { Finds } from "../worker/search-stream";
import { askSolver, type Solver } from "../worker/solvers";
import { latestTask } from "./answer";
import { answeredPoints, fail, failure, isHalted, job, setHalted, type Job } from "./job";
import { workId } from "./work";

const FIRST_RUN_MS = 10_000;
const LATER_RUN_MS = 60_000;

export interface Front {
  job: Job;
  phase: Phase;
  points: readonly Point[];
  bestPossible?: Point;
  /** The least seen at each level of this problem, so that axes keep their range under limits. */
  lowest?: Point;
  explanation?: Explanation;
}

const latest = signal<Front | undefined>(undefined);

/** It stays, stale, until the next search of the same work has something to say. */
export const front = computed(() => (latest.value?.job.workId === workId.value ? latest.value : undefined));
export const isCurrent = computed(() => front.value?.job === job.value);

export const phase = computed((): Phase => {
  if (failure.value !== undefined) return "failed";
  const reported = isCurrent.value ? front.value!.phase : "searching";
  // An integer program hears of a stop late, and nobody should have to wait for that.
  return isHalted.value && (reported === "searching" || reported === "paused") ? "stopped" : reported;
});

/** Every solution that is known, in the solver's order. */
export const points = computed((): readonly Point[] => {
  const listed = front.value?.points ?? [];
  return isCurrent.value ? mergePoints(listed, answeredPoints.value) : listed;
});

function emptyFront(target: Job): Front {
  const before = front.peek();
  const { bestPossible, lowest } = before?.job.problem === target.problem ? before : ({} as Partial<Front>);
  return { job: target, phase: "searching", points: [], bestPossible, lowest };
}

function withReport(before: Front, report: Finds): Front {
  return {
    job: before.job,
    phase: report.status === "partial" ? "paused" : (report.status ?? "searching"),
    points: mergePoints(before.points, report.points),
    bestPossible: report.bestPossible ?? before.bestPossible,
    lowest: lowestOf(before.lowest ? [before.lowest, ...report.points] : report.points),
    explanation: report.explanation ?? before.explanation,
  };
}

let resume: (() => void) | undefined;

function untilResumed(run: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    resume = resolve;
    run.addEventListener("abort", () => resolve());
  });
}

async function follow(solver: Solver, target: Job, run: AbortSignal): Promise<void> {
  let found = emptyFront(target);
  await solver.openList(target.atLeast);
  await solver.runList(FIRST_RUN_MS);
  for (let wasStopped = false; ;) {
    if (isHalted.peek()) {
      wasStopped = true;
      await solver.stopList();
    }
    found = withReport(found, await solver.report());
    run.throwIfAborted();
    // "Go on" may come before the solver has heard of the stop.
    const goesOn = found.phase === "paused" && wasStopped && !isHalted.peek();
    if (!goesOn) latest.value = found;
    if (found.phase === "searching") continue;
    if (found.phase !== "paused") return;
    if (!goesOn) await untilResumed(run);
    run.throwIfAborted();
    wasStopped = false;
    await solver.runList(LATER_RUN_MS);
  }
}

latestTask((run) => {
  const target = job.value;
  return askSolver(target.problem, (solver) => follow(solver, target, run), run);
}, fail);

export const stop = () => setHalted(true);

export function goOn(): void {
  batch(() => {
    setHalted(false);
    if (latest.value?.phase === "paused") latest.value = { ...latest.value, phase: "searching" };
  });
  resume?.();
}
