import type { ComponentChildren } from "preact";
import type { Problem } from "../../../../wasm/types";
import { number } from "../../text/format";
import { Card, OpenInSolve } from "../parts/Lesson";
import { Matrix } from "../parts/Matrix";
import { pairsOf, vector } from "../parts/notation";
import { useStateOf } from "../parts/useStateOf";
import { Tally } from "./Tally";

interface Props {
  figure: string;
  formula: ComponentChildren;
  solved: { problem: Problem; front: { cumulative: number[]; columns: number[] }[] };
  /** The count that fills the tally, so that squares are of one size in both families. */
  full: number;
}

export function Family({ figure, formula, solved: { problem, front }, full }: Props) {
  const [chosen = 0, choose] = useStateOf<number>(front);
  const { cumulative, columns } = front[chosen]!;
  const levelCount = problem.levels.length;
  return (
    <Card title={`${figure}, with ${levelCount} levels`}>
      <div class="family">
        <Matrix
          label={figure}
          ratings={problem.ratings}
          levelCount={levelCount}
          marked={pairsOf(columns)}
          content={(level) => (level < levelCount ? level : <span class="visually-hidden">{level}</span>)}
        />
        <div>
          <p aria-live="polite">
            <b class="count">{number(front.length)}</b> solutions, or {formula}
          </p>
          <Tally
            label={`Solution of ${figure}`}
            front={front}
            full={full}
            chosen={chosen}
            onChoose={choose}
          />
          <p class="small">
            <span class="muted">Its cumulative vector</span> <br /> <b>{vector(cumulative)}</b>
          </p>
          <OpenInSolve problem={problem} title={`${figure}, n = ${problem.ratings.length}`} />
        </div>
      </div>
    </Card>
  );
}
