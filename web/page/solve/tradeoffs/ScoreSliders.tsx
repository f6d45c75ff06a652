import { useEffect, useState } from "preact/hooks";
import { indexOfPoint } from "../../model/points";
import { evenScores, topScore, withScore } from "../../model/scores";
import { choose } from "../../state/choice";
import { addAnsweredPoint, job } from "../../state/job";
import { points } from "../../state/search";
import { showsScores } from "../../state/view";
import { number } from "../../text/format";
import { levelTitle } from "../../text/levels";
import { IconButton } from "../../ui/Icon";
import { useAsync } from "../../ui/useAsync";
import { useSettled } from "../../ui/useSettled";
import { askSolver } from "../../worker/solvers";

const SETTLE_MS = 60;
const SLIDING = Symbol("sliding scores");

/** Shows which solution a tool that adds up scores would have given. */
export function ScoreSliders() {
  const { problem, atLeast } = job.value;
  const { levels } = problem;
  const [scores, setScores] = useState(() => evenScores(levels.length));
  const settled = useSettled(scores, SETTLE_MS);

  // Only a change of scores moves the choice: choosing again after an edit would stand in the way of Undo.
  const { value, error } = useAsync(
    async (run) => {
      const target = job.value;
      return {
        target,
        point: await askSolver(
          problem,
          (solver) => solver.best({ kind: "scores", scores: settled }, atLeast),
          run,
        ),
      };
    },
    [settled],
  );
  const point = value?.target === job.value ? value.point : undefined;
  useEffect(() => {
    if (!point) return;
    addAnsweredPoint(point);
    choose(point, SLIDING);
  }, [point]);

  const index = indexOfPoint(points.value, point);
  const verdict = index === undefined ? "" : `The highest total picks solution ${number(index + 1)}.`;
  return (
    <div class="callout small stack scores" role="group" aria-label="Scores">
      <div class="dismissable">
        <p>
          Give each level a score. <strong>{error ?? verdict}</strong>
        </p>
        <IconButton icon="close" label="Close the scores" onClick={() => (showsScores.value = false)} />
      </div>
      <div class="sliders">
        {levels.map((name, level) => (
          <label key={level}>
            <span class="clip">{levelTitle(name)}</span>
            <input
              type="range"
              aria-label={`Score for ${levelTitle(name)}`}
              max={topScore(levels.length)}
              value={scores[level]}
              onInput={({ currentTarget }) =>
                setScores(withScore(scores, level, currentTarget.valueAsNumber))
              }
            />
            <span>{scores[level]}</span>
          </label>
        ))}
      </div>
    </div>
  );
}
