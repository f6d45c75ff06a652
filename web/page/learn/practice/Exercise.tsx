import type { ExerciseKind } from "../../../../wasm/functions/paper-exercises";
import { Alert } from "../parts/Lesson";
import { attemptAt, check, fillIn, type Task } from "./attempts";
import { BlankField } from "./BlankField";
import { PRESENTATIONS } from "./kinds";

/** A question with its blanks, and beside it the mark and the working. */
export function Exercise<Kind extends ExerciseKind>(task: Task<Kind>) {
  const { Question, Working, blanks, lesson } = PRESENTATIONS[task.kind];
  const attempt = attemptAt(task.seed, task.kind);
  const { texts, reply, showsWorking } = attempt.value;

  function submit(event: Event) {
    event.preventDefault();
    void check(task);
  }

  return (
    <div class="exercise">
      <section class="card" aria-label="Question">
        {Question(task.exercise)}
        <form onSubmit={submit}>
          {blanks.map((blank, index) => (
            <BlankField
              key={blank.label}
              blank={blank}
              text={texts[index]!}
              onInput={(text) => fillIn(attempt, index, text)}
            />
          ))}
          <button class="button primary">Check</button>
        </form>
      </section>
      <section class="card" aria-label="Mark and working">
        <div role="status">
          {reply?.standing === "right" && (
            <p class="callout good">
              <b>Right.</b>
            </p>
          )}
          {reply?.standing === "wrong" && (
            <p class="callout warn">
              <b>Not right.</b> {reply.words}
            </p>
          )}
        </div>
        {reply?.standing === "unread" && <Alert message={reply.words} />}
        {showsWorking ? (
          Working(task.exercise)
        ) : (
          <p class="muted">
            The working appears here once you have checked an answer.{" "}
            <a href={`#learn/${lesson}`}>See the lesson</a> first, if you like.
          </p>
        )}
      </section>
    </div>
  );
}
