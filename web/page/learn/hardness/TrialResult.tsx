import { Scroller } from "../parts/Lesson";
import { LevelTable } from "../parts/LevelTable";
import type { ShownTrial } from "./useTrial";

const listed = new Intl.ListFormat("en-GB");

function describe(falseClauses: number[]): string {
  if (falseClauses.length === 0) return "Every clause is true.";
  const numbers = listed.format(falseClauses.map((clause) => String(clause + 1)));
  return falseClauses.length === 1 ? `Clause ${numbers} is false.` : `Clauses ${numbers} are false.`;
}

/** The ringed assignment, held against the target. */
export function TrialResult({ trial }: { trial: ShownTrial }) {
  const { reduction, names, values, solution, falseClauses } = trial;
  const namesThatAre = (value: boolean) =>
    names.filter((_, index) => values[index] === value).join(", ") || "none";
  return (
    <>
      <Scroller label="Cumulative vectors">
        <LevelTable
          rows={[
            { name: "Target", counts: reduction.target },
            { name: "Ringed", counts: solution.cumulative, short: falseClauses.map((clause) => 2 * clause) },
          ]}
        />
      </Scroller>
      <p class="muted small">Both count the pairs at a level or better.</p>
      <p class="truths" aria-live="polite">
        True: {namesThatAre(true)}. False: {namesThatAre(false)}. <br /> <b>{describe(falseClauses)}</b>
      </p>
    </>
  );
}
