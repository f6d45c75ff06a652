import type { ExerciseKind, Exercises } from "../../../../wasm/functions/paper-exercises";
import { Card } from "../parts/Lesson";
import { range } from "../parts/notation";
import { KINDS, PRESENTATIONS, titleOf } from "./kinds";
import type { Blank } from "./presentation";

export type Paper = "sheet" | "key";

function PrintedBlank({ label, lines = 1, choices }: Blank) {
  if (choices) {
    return (
      <ul class="choices">
        {Object.values(choices).map((words) => (
          <li key={words}>{words}</li>
        ))}
      </ul>
    );
  }
  return (
    <div class="blank">
      {label}
      {range(lines).map((line) => (
        <div key={line} class="rule" />
      ))}
    </div>
  );
}

function Item<Kind extends ExerciseKind>({
  paper,
  kind,
  exercise,
}: {
  paper: Paper;
  kind: Kind;
  exercise: Exercises[Kind];
}) {
  const { Question, Working, blanks } = PRESENTATIONS[kind];
  if (paper === "key") return <Card title={titleOf(kind)}>{Working(exercise)}</Card>;
  return (
    <Card title={titleOf(kind)}>
      {Question(exercise)}
      <div class="blanks">
        {blanks.map((blank) => (
          <PrintedBlank key={blank.label} {...blank} />
        ))}
      </div>
    </Card>
  );
}

/** A whole set for paper: its questions, or else its workings. */
export function Handout({ paper, exercises }: { paper: Paper; exercises: Exercises }) {
  return (
    <div class="handout">
      {KINDS.map((kind) => (
        <Item key={kind} paper={paper} kind={kind} exercise={exercises[kind]} />
      ))}
    </div>
  );
}
