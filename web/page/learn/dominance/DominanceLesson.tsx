import { computed } from "@preact/signals";
import type { Pair } from "../../../../wasm/types";
import { ratingsField, refuse } from "../links/fields";
import { linkedState, type Field } from "../links/linked-state";
import { Chips } from "../parts/Chips";
import { SizeSelect } from "../parts/controls";
import { Card, Lesson, OpenInSolve } from "../parts/Lesson";
import { Matrix } from "../parts/Matrix";
import { pairsOf, problemOf, range, vector, type Ratings } from "../parts/notation";
import { randomRatings, withCell } from "../parts/three-levels";
import { useLive } from "../parts/useLive";
import { AssignmentPlot } from "./AssignmentPlot";
import { Verdict } from "./Verdict";
import "./dominance.css";

const LARGEST = 6;

/** An assignment is a column for each row. */
const EXAMPLE_1_1 = {
  ratings: [
    [1, 2, 1, 3],
    [2, 2, 2, 1],
    [1, 1, 3, 3],
    [2, 3, 1, 3],
  ],
  Q: [0, 1, 2, 3],
  R: [3, 0, 1, 2],
};
/** Q and R are the two ends of a front of three. */
const TRADE_OFF = {
  ratings: [
    [2, 2, 1, 3],
    [3, 2, 3, 1],
    [3, 3, 2, 2],
    [3, 3, 3, 2],
  ],
  Q: [0, 1, 2, 3],
  R: [2, 3, 0, 1],
};

const diagonal = (ratings: Ratings) => range(ratings.length);
const antidiagonal = (ratings: Ratings) => diagonal(ratings).reverse();

/** `4123`: the paper's x. */
function assignmentField(absent: (ratings: Ratings) => number[]): Field<number[], { ratings: Ratings }> {
  return {
    read(text, { ratings }) {
      const columns = Array.from(text, (digit) => Number(digit) - 1);
      const isPermutation = columns.toSorted().join() === diagonal(ratings).join();
      return isPermutation ? columns : refuse(text, `each digit from 1 to ${ratings.length} once`);
    },
    write: (columns) => columns.map((column) => column + 1).join(""),
    absent: ({ ratings }) => absent(ratings),
  };
}

const [state, change] = linkedState("dominance", EXAMPLE_1_1, {
  ratings: ratingsField(LARGEST),
  Q: assignmentField(diagonal),
  R: assignmentField(antidiagonal),
});
const ratings = computed(() => state.value.ratings);
const problem = computed(() => problemOf(ratings.value, 3));

function drawRatings(size: number) {
  const drawn = randomRatings(size);
  change({ ratings: drawn, Q: diagonal(drawn), R: antidiagonal(drawn) });
}

/** The row that had the column takes the one that is given up. */
function assign(columns: number[], [row, column]: Pair): number[] {
  return columns.with(columns.indexOf(column), columns[row]!).with(row, column);
}

export function DominanceLesson() {
  const size = ratings.value.length;
  const compared = useLive(state.value, (api) =>
    api.compareAssignments(problem.value, pairsOf(state.value.Q), pairsOf(state.value.R)),
  );
  const listed = useLive(problem.value, (api) => api.listAssignments(problem.value));
  const comparison = compared.shown?.output;

  return (
    <Lesson
      title="Dominance"
      intro={
        <>
          One assignment <i>dominates</i> another when their pairs can be lined up so that none of its own is
          worse, and <i>strictly dominates</i> it if one is also better (Definition&nbsp;2). A short cut
          (Proposition&nbsp;1): count the pairs at each level or better, and compare these cumulative vectors.{" "}
          <b>Click cells to build Q and R.</b> Type 1, 2 or 3 on a cell to rate it.
        </>
      }
      actions={
        <>
          <button class="button" onClick={() => change(EXAMPLE_1_1)}>
            Example 1.1
          </button>
          <button class="button" onClick={() => change(TRADE_OFF)}>
            A trade-off
          </button>
          <button class="button" onClick={() => drawRatings(size)}>
            Random
          </button>
          <SizeSelect size={size} largest={LARGEST} onChange={drawRatings} />
          <OpenInSolve problem={problem.value} title="Dominance" />
        </>
      }
      layout="dominance-lesson"
      error={compared.error ?? listed.error}
    >
      {(["Q", "R"] as const).map((name) => {
        const side = name === "Q" ? comparison?.first : comparison?.second;
        return (
          <Card key={name} title={`Assignment ${name}`}>
            <Matrix
              label={`Assignment ${name}`}
              ratings={ratings.value}
              levelCount={3}
              marked={pairsOf(state.value[name])}
              onPick={(pair) => change({ [name]: assign(state.value[name], pair) })}
              onType={(pair, level) => change({ ratings: withCell(ratings.value, pair, level) })}
            />
            {side && (
              <dl>
                <dt>Values</dt>
                <dd>
                  <Chips levels={side.values} levelCount={3} />
                </dd>
                <dt>Cumulative vector</dt>
                <dd>{vector(side.cumulative)}</dd>
              </dl>
            )}
          </Card>
        );
      })}
      <Card title="Verdict">{comparison && <Verdict comparison={comparison} />}</Card>
      {listed.shown && comparison && (
        <AssignmentPlot
          classes={listed.shown.output}
          q={comparison.first.cumulative}
          r={comparison.second.cumulative}
        />
      )}
    </Lesson>
  );
}
