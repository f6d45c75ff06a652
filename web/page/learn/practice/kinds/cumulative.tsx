import { countsOf } from "../../../../../wasm/levels";
import { Chips } from "../../parts/Chips";
import { LevelTable } from "../../parts/LevelTable";
import { vector } from "../../parts/notation";
import type { Presentation } from "../presentation";
import { readVector } from "../read-answer";
import { Ringed } from "../Ringed";

export const cumulative: Presentation<"cumulative"> = {
  title: "Count",
  lesson: "dominance",

  Question: (exercise) => (
    <>
      <p>
        Give the cumulative vector of the ringed assignment S. There are {exercise.levelCount} levels, and 1
        is the best.
      </p>
      <Ringed name="S" square={exercise} columns={exercise.given.columns} />
    </>
  ),

  blanks: [{ label: "Cumulative vector", placeholder: "(…, …, …, …)" }],
  read: ([text = ""], { levelCount }) => readVector(text, levelCount),

  faults: {
    notAccumulated: () => "These are the pairs at each level alone. Add those at the better levels.",
    miscounted: ({ place }) =>
      `Count again at level ${place + 1}: how many pairs are at that level or better?`,
  },

  Working: ({ given, levelCount }) => (
    <>
      <p>
        The ringed levels are <Chips levels={given.values} levelCount={levelCount} />.
      </p>
      <LevelTable
        rows={[
          { name: "Pairs at it", counts: countsOf(given.cumulative) },
          { name: "At it or better", counts: given.cumulative },
        ]}
      />
      <p>
        The cumulative vector is <b>{vector(given.cumulative)}</b>.
      </p>
    </>
  ),
};
