import type { Relation } from "../../../../../wasm/functions/paper-lessons";
import { Verdict, VERDICTS } from "../../dominance/Verdict";
import type { Presentation } from "../presentation";
import { Ringed } from "../Ringed";
import { VectorsOf } from "../VectorsOf";

export const dominance: Presentation<"dominance"> = {
  title: "Compare",
  lesson: "dominance",

  Question: (exercise) => (
    <>
      <p>How do the ringed assignments Q and R compare?</p>
      <div class="abreast">
        <Ringed name="Q" square={exercise} columns={exercise.comparison.first.columns} />
        <Ringed name="R" square={exercise} columns={exercise.comparison.second.columns} />
      </div>
    </>
  ),

  blanks: [{ label: "Verdict", choices: VERDICTS }],
  read([text]) {
    if (!text) throw new Error("Choose one of the four verdicts.");
    return text as Relation;
  },

  faults: { otherRelation: () => "Compare the cumulative vectors." },

  Working: ({ comparison }) => (
    <>
      <VectorsOf comparison={comparison} />
      <Verdict comparison={comparison} />
    </>
  ),
};
