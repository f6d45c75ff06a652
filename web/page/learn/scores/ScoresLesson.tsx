import type { Pair } from "../../../../wasm/types";
import { scoresField } from "../links/fields";
import { linkedState } from "../links/linked-state";
import { Chips } from "../parts/Chips";
import { ScoreSliders } from "../parts/controls";
import { Card, Lesson, OpenInSolve } from "../parts/Lesson";
import { Matrix } from "../parts/Matrix";
import { problemOf, rowLabel, signed } from "../parts/notation";
import { useLive } from "../parts/useLive";
import "./scores.css";

const LEVEL_COUNT = 5;
const EXAMPLE_4_1 = problemOf(
  [
    [1, 4, 3, 4],
    [4, 2, 3, 2],
    [1, 5, 2, 3],
    [2, 5, 4, 4],
  ],
  LEVEL_COUNT,
);
const ENCODINGS = { φ: [3, 2, 1, -2, -3], "φ′": [2, 1, 0, -1, -2] };

const [state, change] = linkedState("scores", { scores: ENCODINGS.φ }, { scores: scoresField(LEVEL_COUNT) });

/** Each person's post and level, one above the other. */
function Posts({ pairs }: { pairs: Pair[] }) {
  return (
    <table class="level-table">
      <tbody>
        <tr>
          <th scope="row">Person</th>
          {pairs.map(([row]) => (
            <th key={row} scope="col">
              {rowLabel(row)}
            </th>
          ))}
        </tr>
        <tr>
          <th scope="row">Post, x</th>
          {pairs.map(([row, column]) => (
            <td key={row}>{column + 1}</td>
          ))}
        </tr>
        <tr>
          <th scope="row">Level, v</th>
          {pairs.map(([row, column]) => (
            <td key={row}>
              <Chips levels={[EXAMPLE_4_1.ratings[row]![column]!]} levelCount={LEVEL_COUNT} />
            </td>
          ))}
        </tr>
      </tbody>
    </table>
  );
}

export function ScoresLesson() {
  const { scores } = state.value;
  const { shown, error } = useLive(scores, (api) =>
    api.judgeFront(EXAMPLE_4_1, [{ kind: "scores", scores }]),
  );
  const front = shown?.output.front ?? [];
  const { merits = [], pick = 0 } = shown?.output.verdicts[0] ?? {};
  const totals = merits.flat();
  const winners = totals.filter((total) => total === totals[pick]).length;

  return (
    <Lesson
      title="Why not just use scores?"
      intro={
        <>
          Four people rate four posts from 1, the best, to 5. To add ratings up you must invent a score for
          each level, and any falling scores are as true as any others. <b>Move the scores:</b> the “optimal”
          assignment flips, though nobody has changed their mind. The front, the assignments that nothing
          beats on order alone, stays still.
        </>
      }
      actions={<OpenInSolve problem={EXAMPLE_4_1} title="Example 4.1" />}
      layout="scores-lesson"
      error={error}
    >
      <Card title="Your scores">
        <ScoreSliders scores={scores} onChange={(changed) => change({ scores: changed })} />
        <div class="row small">
          {Object.entries(ENCODINGS).map(([name, encoding]) => (
            <button
              key={name}
              class="button"
              aria-pressed={encoding.join() === scores.join()}
              onClick={() => change({ scores: encoding })}
            >
              The paper’s {name}
            </button>
          ))}
        </div>
      </Card>
      <Card title="Example 4.1: ratings over scores">
        <Matrix
          label="Ratings and their scores"
          ratings={EXAMPLE_4_1.ratings}
          levelCount={LEVEL_COUNT}
          marked={front[pick]?.pairs}
          content={(level) => (
            <>
              {level} <small>{signed(scores[level - 1]!)}</small>
            </>
          )}
        />
      </Card>
      <Card title="The front">
        <ul aria-live="polite">
          {front.map(({ pairs }, index) => {
            const wins = totals[index] === totals[pick];
            return (
              <li key={index} class={wins ? "wins" : undefined}>
                <Posts pairs={pairs} />
                <p>
                  <strong>{wins && (winners > 1 ? "tied" : "“optimal”")}</strong> total{" "}
                  <b>{signed(totals[index]!)}</b>
                </p>
              </li>
            );
          })}
        </ul>
        <p class="muted small">
          The paper’s x lists each person’s post: a 3 under a₁ gives a₁ post t₃. One solution has a pair at
          level 1; the other has nobody below level 3. Order alone cannot choose.
        </p>
      </Card>
    </Lesson>
  );
}
