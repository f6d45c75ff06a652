import { SortedChips } from "../../parts/Chips";
import { Matrix } from "../../parts/Matrix";
import { vector, xVector } from "../../parts/notation";
import type { Presentation } from "../presentation";
import { Listing } from "../Listing";
import { readVectors } from "../read-answer";

export const front: Presentation<"front"> = {
  title: "List the front",
  lesson: "dominance",

  Question: ({ ratings, levelCount }) => (
    <>
      <p>
        List the front: the cumulative vectors, over {levelCount} levels, of the assignments that no other
        strictly dominates.
      </p>
      <Matrix label="Ratings" ratings={ratings} levelCount={levelCount} />
    </>
  ),

  blanks: [{ label: "Vectors, one a line", placeholder: "(…, …, …, …)", lines: 3 }],
  read: ([text = ""], { levelCount }) => readVectors(text, levelCount),

  faults: {
    unreached: ({ place, answer }) => `No assignment has the vector ${vector(answer[place]!)}.`,
    dominated: ({ place, answer }) => `${vector(answer[place]!)} is strictly dominated.`,
    incomplete: () => "All that you list is on the front, but there is more.",
  },

  Working: ({ classes }) => (
    <Listing
      headings={["x", "Levels", "Vector", "Standing"]}
      rows={classes.flatMap(({ cumulative, optimal, assignments }) =>
        assignments.map((columns) => [
          xVector(columns),
          <SortedChips cumulative={cumulative} />,
          vector(cumulative),
          optimal ? <b>on the front</b> : "strictly dominated",
        ]),
      )}
    />
  ),
};
