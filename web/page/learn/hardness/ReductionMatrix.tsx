import type { SatReduction } from "../../../../wasm/functions/paper";
import type { Pair } from "../../../../wasm/types";
import { SvgChip } from "../parts/Chips";

const CELL = 36;
const TOP = 30;

interface Props {
  reduction: SatReduction;
  labels: string[];
  ringed: Pair[];
}

/** A row has at most two cells above the worst level, so only those are drawn. Bands mark the clauses. */
export function ReductionMatrix({ reduction: { problem, occurrences }, labels, ringed }: Props) {
  const side = occurrences.length * CELL;
  const left = 14 + 12 * Math.max(...labels.map((label) => label.length));
  const levelCount = problem.levels.length;
  const middle = (index: number) => (index + 0.5) * CELL;
  return (
    <svg
      class="reduction"
      viewBox={`${-left} ${-TOP} ${left + side + 2} ${TOP + side + 2}`}
      role="img"
      aria-label={`A matrix of ${occurrences.length} rows, one for each literal`}
    >
      {occurrences.map(({ clause }, row) => (
        <g key={row}>
          {clause % 2 === 0 && (
            <rect class="band" x={-left} y={row * CELL} width={left + side} height={CELL + 0.5} />
          )}
          <text class="end" x={-8} y={middle(row)}>
            {labels[row]}
          </text>
          <text class="column" x={middle(row)} y={-TOP / 2}>
            {row + 1}
          </text>
          {Array.from(problem.ratings[row]!).flatMap((level, column) =>
            level < levelCount ? (
              <SvgChip
                key={column}
                level={level}
                levelCount={levelCount}
                x={middle(column)}
                y={middle(row)}
                size={CELL - 8}
              />
            ) : (
              []
            ),
          )}
        </g>
      ))}
      {ringed.map(([row, column]) => (
        <rect key={row} class="ring" x={column * CELL} y={row * CELL} width={CELL} height={CELL} rx={9} />
      ))}
    </svg>
  );
}
