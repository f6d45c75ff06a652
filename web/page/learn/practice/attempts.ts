/** What a student has typed and been told, for every set that they have opened since the page was loaded. */
import { signal, type Signal } from "@preact/signals";
import type { ExerciseKind, Exercises, Fault } from "../../../../wasm/functions/paper-exercises";
import { messageOf } from "../../text/errors";
import { inWorker } from "../../worker/client";
import { PRESENTATIONS } from "./kinds";

/** One exercise of one set. */
export interface Task<Kind extends ExerciseKind> {
  seed: number;
  kind: Kind;
  exercise: Exercises[Kind];
}

/** An answer that could not be read is neither right nor wrong. */
type Reply = { standing: "right" } | { standing: "wrong" | "unread"; words: string };

interface Attempt {
  /** One for each blank. */
  texts: string[];
  /** To these very texts. */
  reply?: Reply;
  /** Once an answer has been marked, the working stays in sight. */
  showsWorking?: boolean;
}

const attempts = new Map<string, Signal<Attempt>>();

export function attemptAt(seed: number, kind: ExerciseKind): Signal<Attempt> {
  const key = `${seed} ${kind}`;
  if (!attempts.has(key)) attempts.set(key, signal({ texts: PRESENTATIONS[kind].blanks.map(() => "") }));
  return attempts.get(key)!;
}

export function fillIn(attempt: Signal<Attempt>, blank: number, text: string): void {
  attempt.value = { ...attempt.value, texts: attempt.value.texts.with(blank, text), reply: undefined };
}

async function replyTo<Kind extends ExerciseKind>(
  { seed, kind, exercise }: Task<Kind>,
  texts: string[],
): Promise<Reply> {
  const { read, faults } = PRESENTATIONS[kind];
  try {
    const answer = read(texts, exercise);
    const mark = await inWorker((api) => api.markAnswer(seed, kind, answer));
    if (mark.finding === "right") return { standing: "right" };
    return { standing: "wrong", words: faults[mark.finding as Fault<Kind>]({ ...mark, exercise, answer }) };
  } catch (fault) {
    return { standing: "unread", words: messageOf(fault) };
  }
}

export async function check<Kind extends ExerciseKind>(task: Task<Kind>): Promise<void> {
  const attempt = attemptAt(task.seed, task.kind);
  const { texts, showsWorking = false } = attempt.value;
  const reply = await replyTo(task, texts);
  if (attempt.value.texts !== texts) return;
  attempt.value = { texts, reply, showsWorking: showsWorking || reply.standing !== "unread" };
}
