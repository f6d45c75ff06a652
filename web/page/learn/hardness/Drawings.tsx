import { shorten } from "../../text/format";
import { Card, Scroller } from "../parts/Lesson";
import { superscript } from "../parts/notation";
import { Cycle } from "./Cycle";
import { ReductionMatrix } from "./ReductionMatrix";
import type { ShownTrial } from "./useTrial";

/** Each row's literal, with its clause raised, as the paper writes it. */
function rowLabels({ reduction, names }: ShownTrial): string[] {
  return reduction.occurrences.map(({ clause, literal }) => {
    const name = shorten(names[Math.abs(literal) - 1] ?? "⊥", 5);
    return `${literal < 0 ? "¬" : ""}${name}${superscript(clause + 1)}`;
  });
}

/** The reduction twice over: as a matrix, and as a cycle for each variable. */
export function Drawings({ trial, onFlip }: { trial: ShownTrial; onFlip: (variable: number) => void }) {
  const { reduction, names, values, solution } = trial;
  const labels = rowLabels(trial);
  return (
    <>
      <Card title={`The matrix; blanks are level ${reduction.target.length}`}>
        <ReductionMatrix reduction={reduction} labels={labels} ringed={solution.pairs} />
        <p class="muted small">A row is a literal; ² means in clause 2.</p>
      </Card>
      <Card title="Cycles of rows and columns (•)">
        <Scroller label="Cycles">
          {reduction.cycles.map((rows, variable) => (
            <Cycle
              key={variable}
              name={names[variable]!}
              value={values[variable]!}
              rows={rows}
              problem={reduction.problem}
              labels={labels}
              ringed={solution.pairs}
              onFlip={() => onFlip(variable)}
            />
          ))}
        </Scroller>
        {reduction.cycles.some((rows) => rows.length === 1) && (
          <p class="muted small">A lone literal has one cell, so it stays true.</p>
        )}
      </Card>
    </>
  );
}
