import { columnLabel, rowLabel, vector, xVector } from "../../parts/notation";
import type { Presentation } from "../presentation";
import { readColumns } from "../read-answer";
import { Ringed } from "../Ringed";
import { VectorsOf } from "../VectorsOf";

export const improvement: Presentation<"improvement"> = {
  title: "Improve",
  lesson: "dominance",

  Question: (exercise) => (
    <>
      <p>
        The ringed assignment Q has x = {xVector(exercise.comparison.first.columns)}, which lists each row’s
        column. Find an assignment that strictly dominates it.
      </p>
      <Ringed name="Q" square={exercise} columns={exercise.comparison.first.columns} />
    </>
  ),

  blanks: [{ label: "Its x", placeholder: "(…, …, …, …)" }],
  read: ([text = ""], { ratings }) => readColumns(text, ratings.length),

  faults: {
    columnTaken: ({ place, answer }) =>
      `That is no assignment: ${rowLabel(place)} takes ${columnLabel(answer[place]!)}, which another row has.`,
    equivalent: ({ figures }) =>
      `Yours has Q’s own vector, ${vector(figures)}. It dominates Q, but not strictly.`,
    fewerAtLevel: ({ place, figures }) =>
      `Yours has the vector ${vector(figures)}, with fewer pairs than Q at level ${place + 1} or better.`,
  },

  Working(exercise) {
    const { second } = exercise.comparison;
    const others = exercise.answers.slice(1).map(xVector);
    return (
      <>
        <p>
          R, with <b>x = {xVector(second.columns)}</b>, has a vector that is nowhere smaller than Q’s, and
          somewhere larger. {others.length > 0 ? `Also right: ${others.join(", ")}.` : "No other has."}
        </p>
        <div class="abreast">
          <Ringed name="R" square={exercise} columns={second.columns} />
          <VectorsOf comparison={exercise.comparison} />
        </div>
      </>
    );
  },
};
