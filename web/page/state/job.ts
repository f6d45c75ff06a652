/** What is being solved. Every result names its job, so that a late one is never taken for another's. */
import { computed, signal } from "@preact/signals";
import { mergePoints, type Point } from "../model/points";
import type { Table } from "../model/work";
import { messageOf } from "../text/errors";
import { atLeast, problem, workId } from "./work";

export interface Job {
  workId: string;
  problem: Table;
  atLeast: number[] | undefined;
  attempt: number;
}

const attempt = signal(0);

export const job = computed((): Job => ({
  workId: workId.value,
  problem: problem.value,
  atLeast: atLeast.value,
  attempt: attempt.value,
}));

/** A value that is `initial` again whenever the job changes. */
export function perJob<T>(initial: T) {
  const held = signal<{ job?: Job; value: T }>({ value: initial });
  const current = computed(() => (held.value.job === job.value ? held.value.value : initial));
  return [current, (value: T) => void (held.value = { job: job.peek(), value })] as const;
}

const [message, setMessage] = perJob<string | undefined>(undefined);
export const failure = message;
export const fail = (error: unknown) => setMessage(messageOf(error));
export const solveAgain = () => void (attempt.value += 1);

/** Whether the person pressed Stop. */
export const [isHalted, setHalted] = perJob(false);

const [answered, setAnswered] = perJob<readonly Point[]>([]);
/** Solutions that came as answers to questions, and that the list may not have reached. */
export const answeredPoints = answered;
export const addAnsweredPoint = (point: Point) => setAnswered(mergePoints(answered.peek(), [point]));
