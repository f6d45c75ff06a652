import { signal } from "@preact/signals";
import { useMemo } from "preact/hooks";
import type { Pair } from "../../../../wasm/types";
import { ChartFrame } from "../../charts/ChartFrame";
import { ratingsField } from "../links/fields";
import { linkedState } from "../links/linked-state";
import { SizeSelect } from "../parts/controls";
import { Card, Lesson, OpenInSolve } from "../parts/Lesson";
import { hasPair, pairLabel, problemOf, vector, type Ratings } from "../parts/notation";
import { randomRatings, resized } from "../parts/three-levels";
import { useLive } from "../parts/useLive";
import { framesOf, LINE_13 } from "./frames";
import { Graph } from "./Graph";
import { Player } from "./Player";
import { Pseudocode } from "./Pseudocode";
import { LARGEST, RatingsEditor } from "./RatingsEditor";
import "./algorithm.css";

const EXAMPLE = [
  [2, 1, 3, 3, 3],
  [3, 2, 2, 3, 3],
  [3, 3, 3, 1, 2],
  [3, 3, 2, 3, 3],
  [3, 3, 3, 2, 3],
];
/** The smallest matrix on which the printed line 13 misses a solution. */
const LAST_PATH = [
  [2, 1],
  [3, 2],
];

const [state, change] = linkedState("algorithm", { ratings: EXAMPLE }, { ratings: ratingsField(LARGEST) });
/** The frame reached in the run on these ratings. A negative one counts from the end. */
const progress = signal({ ratings: EXAMPLE, position: 0 });

function startWith(ratings: Ratings, position = 0) {
  progress.value = { ratings, position };
  change({ ratings });
}

function Matching({ name, pairs, other }: { name: string; pairs: Pair[]; other: Pair[] }) {
  return (
    <>
      <dt>{name}</dt>
      <dd>
        {pairs.length === 0 && "∅"}
        {pairs.map(([row, column]) => {
          const Tag = hasPair(other, row, column) ? "span" : "mark";
          return <Tag key={row}>{`${pairLabel([row, column])} `}</Tag>;
        })}
      </dd>
    </>
  );
}

export function AlgorithmLesson() {
  const { ratings } = state.value;
  const size = ratings.length;
  const { shown, error } = useLive(ratings, (api) => api.traceThreeLevels(problemOf(ratings, 3)));
  const frames = useMemo(() => (shown ? framesOf(shown.output) : []), [shown]);
  const { position = 0 } = progress.value.ratings === ratings ? progress.value : {};
  const at = position < 0 ? frames.length + position : position;
  const frame = frames[at];

  return (
    <Lesson
      title="Algorithm 1, step by step"
      intro={
        <>
          With three levels, grow a matching by the cheapest path, again and again. A path that costs more
          than 1 trades away a pair at level 1, so the matching before it, completed, is on the front.{" "}
          <b>Step through it</b>, or click the matrix.
        </>
      }
      actions={
        <>
          <button class="button" onClick={() => startWith(EXAMPLE)}>
            Example
          </button>
          <button class="button" onClick={() => startWith(LAST_PATH, LINE_13)}>
            Why line 13 needs V
          </button>
          <button class="button" onClick={() => startWith(randomRatings(size))}>
            Random
          </button>
          <SizeSelect size={size} largest={LARGEST} onChange={(to) => startWith(resized(ratings, to))} />
          <OpenInSolve problem={problemOf(ratings, 3)} title="Algorithm 1" />
        </>
      }
      layout="algorithm-lesson"
      error={error}
    >
      <div class="card transport">
        <Player at={at} length={frames.length} onMove={(to) => startWith(ratings, to)} />
        <p aria-live="polite">{frame?.words}</p>
      </div>
      <section class="card">
        <RatingsEditor ratings={ratings} ringed={frame?.ringed} onChange={startWith} />
        <h3>The front so far, M</h3>
        <ul class="row found" aria-label="The front so far">
          {frame?.M.map((cumulative) => (
            <li key={cumulative.join()} class={cumulative === frame.lost ? "lost" : undefined}>
              {vector(cumulative)}
              {cumulative === frame.lost && <small> lost as printed</small>}
            </li>
          ))}
        </ul>
      </section>
      {shown && frame && (
        <>
          <section class="card">
            <ChartFrame label="The graph: s, the rows, the columns and e, with the arcs between them">
              {(width, height) => (
                <Graph
                  ratings={shown.input}
                  reversed={frame.reversed}
                  path={frame.path}
                  width={width}
                  height={height}
                />
              )}
            </ChartFrame>
            <p class="muted small">Solid arcs cost 0; dashed +1, or −1 once reversed.</p>
          </section>
          <Card title="The paper’s lines, in short">
            <Pseudocode line={frame.line} />
            <p class="muted small">
              <b>complete</b> pairs off the rows and columns that a matching leaves out, in any way.
            </p>
            <dl>
              <Matching name="U, before" pairs={frame.U} other={frame.V} />
              <Matching name="V, after" pairs={frame.V} other={frame.U} />
            </dl>
          </Card>
        </>
      )}
    </Lesson>
  );
}
