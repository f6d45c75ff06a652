import type { Exercises } from "../../../../../wasm/functions/paper-exercises";
import type { Pair } from "../../../../../wasm/types";
import { Graph } from "../../algorithm/Graph";
import { Matrix } from "../../parts/Matrix";
import { pairLabel, verticesOf } from "../../parts/notation";
import type { Presentation } from "../presentation";
import { readCost, readStops } from "../read-answer";

const SIZE = { width: 560, height: 270 };

/** The pair of each arc between two stops. */
const pairsAlong = (stops: number[]): Pair[] =>
  stops.slice(1).map((stop, place) => (place % 2 === 0 ? [stops[place]!, stop] : [stop, stops[place]!]));

function Drawing({ exercise, stops = [] }: { exercise: Exercises["path"]; stops?: number[] }) {
  const { ratings, matching } = exercise;
  const label = `The graph, with ${matching.map(pairLabel).join(", ")} reversed`;
  return (
    <svg class="drawing" viewBox={`0 0 ${SIZE.width} ${SIZE.height}`} role="img" aria-label={label}>
      <Graph ratings={ratings} reversed={matching} path={pairsAlong(stops)} {...SIZE} />
    </svg>
  );
}

export const path: Presentation<"path"> = {
  title: "Next path",
  lesson: "algorithm",

  Question: (exercise) => (
    <>
      <p>
        Algorithm 1 has matched {exercise.matching.length} pairs, whose thick arcs point back. Give its next
        path from s to e, which is any of least cost, and that cost. The arcs of s and e cost 0.
      </p>
      <Drawing exercise={exercise} />
      {/* The drawing's arcs, for those who cannot see it. */}
      <div class="visually-hidden">
        <Matrix
          label="Ratings"
          ratings={exercise.ratings}
          levelCount={exercise.levelCount}
          marked={exercise.matching}
        />
      </div>
    </>
  ),

  blanks: [{ label: "Path", placeholder: "s a… t… e" }, { label: "Cost" }],
  read: ([stops = "", cost = ""], { ratings }) => ({
    stops: readStops(stops, ratings.length),
    cost: readCost(cost),
  }),

  faults: {
    noSuchArc({ place, answer }) {
      const vertices = verticesOf(answer.stops);
      return `No arc leads from ${vertices[place]!} to ${vertices[place + 1]!}.`;
    },
    revisited: ({ place, answer }) => `A path passes ${verticesOf(answer.stops)[place + 1]!} only once.`,
    notShortest: ({ figures }) => `That path costs ${figures[0]!}, and another costs less.`,
    otherCost: ({ figures }) => `That is a shortest path, but it costs ${figures[0]!}.`,
  },

  Working: (exercise) => (
    <>
      <Drawing exercise={exercise} stops={exercise.paths[0]!.stops} />
      <ul class="small" aria-label="Every path">
        {exercise.paths.map(({ stops, cost }) => (
          <li key={stops.join()}>
            {verticesOf(stops).join(" ")} costs {cost}
            {cost === exercise.paths[0]!.cost && <b> (shortest)</b>}
          </li>
        ))}
      </ul>
    </>
  ),
};
