import { samePoint } from "../../model/points";
import { chosenPick, chosenPoint, movedFrom, rivalPoint } from "../../state/choice";
import { isCurrent, points, type Front } from "../../state/search";
import { number } from "../../text/format";
import { levelTitle } from "../../text/levels";
import { tradeOff } from "../../text/trade-off";
import { LevelBar } from "../../ui/Level";

function whyNone({ job: { atLeast = [], problem }, bestPossible = [] }: Front): string {
  const level = atLeast.findIndex((least, index) => least > bestPossible[index]!);
  if (level < 0) return "Each can be met alone, but not all together. Lower one, or clear them.";
  const name = levelTitle(problem.levels[level]!) + (level > 0 ? " or better" : "");
  return `The most that can be “${name}” is ${number(bestPossible[level]!)}.`;
}

/** What the shortlist does not say: that there is no choice, or what a solution of one's own gave and took. */
export function ChoiceInWords({ front }: { front: Front }) {
  const { problem } = front.job;
  if (points.value.length === 0 && front.phase === "complete") {
    return (
      <p class="callout warn">
        <strong>No assignment meets these limits.</strong> {whyNone(front)}
      </p>
    );
  }
  const point = isCurrent.value ? chosenPoint.value : undefined;
  const [moved, rival] = [movedFrom.value, movedFrom.value ?? rivalPoint.value];
  if (samePoint(points.value[0], front.bestPossible)) {
    return (
      <p class="callout good">
        <strong>There is nothing to trade.</strong>{" "}
        {problem.keep
          ? "With so few moves, this solution is the best at every level at once."
          : "This solution is the best possible at every level at once."}
      </p>
    );
  }
  if (!point || chosenPick.value) return null;
  return (
    <div class={`callout small own-choice ${moved ? "warn" : ""}`} aria-live="polite">
      <LevelBar levels={problem.levels} point={point} />
      <p>
        <strong>
          {moved
            ? "Your solution is no longer possible or best, so this is the nearest."
            : "Your own choice."}
        </strong>{" "}
        {rival && `Against the one before: ${tradeOff(problem, rival, point)}`}
      </p>
    </div>
  );
}
