import type { Exercises } from "../../../../../wasm/functions/paper-exercises";
import { SortedChips } from "../../parts/Chips";
import { LevelTable } from "../../parts/LevelTable";
import { vector } from "../../parts/notation";
import type { Presentation } from "../presentation";
import { Listing } from "../Listing";
import { readScores } from "../read-answer";

const nameOf = (solution: number) => "ABC".charAt(solution);
const figure = (value: number) => String(value).replace("-", "−");

function Working({ front, wanted, proof }: Exercises["scores"]) {
  const name = nameOf(wanted);
  if ("scores" in proof) {
    return (
      <>
        <p>
          The scores <b>{vector(proof.scores)}</b> pick {name}. Many others do too.
        </p>
        <Listing
          headings={["Solution", "Levels", "Total"]}
          rows={front.map(({ cumulative }, index) => [
            nameOf(index),
            <SortedChips cumulative={cumulative} />,
            index === wanted ? <b>{proof.totals[index]}</b> : proof.totals[index],
          ])}
        />
      </>
    );
  }
  const [first, second] = [nameOf(proof.rivals[0]), nameOf(proof.rivals[1])];
  return (
    <>
      <p>
        <b>No scores can.</b> The mean of {first}’s and {second}’s cumulative vectors is nowhere below {name}
        ’s.
      </p>
      <LevelTable
        rows={[
          ...proof.rivals.map((rival) => ({ name: nameOf(rival), counts: front[rival]!.cumulative })),
          { name: "Mean", counts: proof.mean },
          { name, counts: front[wanted]!.cumulative },
        ]}
      />
      <p>
        A total is a constant, plus each count times the step down to the next score. So the mean of {first}’s
        and {second}’s totals is at least {name}’s, and one of the two always does as well.
      </p>
    </>
  );
}

export const scores: Presentation<"scores"> = {
  title: "Find scores",
  lesson: "scores",

  Question: ({ front, wanted, levelCount }) => (
    <>
      <p>
        This is a whole front. Find a score for each of the {levelCount} levels, never rising down the scale,
        that gives <b>{nameOf(wanted)}</b> a higher total than both others. Or answer “none”, if no scores
        can.
      </p>
      <Listing
        headings={["Solution", "Levels", "Cumulative vector"]}
        rows={front.map(({ cumulative }, index) => [
          nameOf(index),
          <SortedChips cumulative={cumulative} />,
          vector(cumulative),
        ])}
      />
    </>
  ),

  blanks: [{ label: "Scores, from level 1", placeholder: "(…, …, …, …) or none" }],
  read: ([text = ""], { levelCount }) => readScores(text, levelCount),

  faults: {
    scoreRises: ({ place }) => `Level ${place + 1} must not score more than level ${place}, which is better.`,
    notHighest: ({ place, figures, exercise: { wanted } }) =>
      `With your scores ${nameOf(wanted)} totals ${figure(figures[wanted]!)}, and ${nameOf(place)} ${figure(figures[place]!)}.`,
    scoresExist: ({ exercise }) => `Some scores do pick ${nameOf(exercise.wanted)}.`,
  },

  Working,
};
