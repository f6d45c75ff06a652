import { scaleLinear } from "d3-scale";
import type { EquivalenceClass } from "../../../../wasm/functions/paper-lessons";
import { counted } from "../../text/format";
import { Card } from "../parts/Lesson";
import { range, vector } from "../parts/notation";

const SIDE = 360;
const [LEFT, BOTTOM] = [54, SIDE - 54];

interface Props {
  classes: EquivalenceClass[];
  q: number[];
  r: number[];
}

/** Every assignment at its cumulative vector, whose last count is the same for all. */
export function AssignmentPlot({ classes, q, r }: Props) {
  const most = (level: number) => Math.max(2, ...classes.map(({ cumulative }) => cumulative[level]!));
  const x = scaleLinear([-0.6, most(0) + 0.5], [LEFT, SIDE]);
  const y = scaleLinear([-0.6, most(1) + 0.5], [BOTTOM, 0]);
  const radius = Math.min(22, (y(0) - y(1)) * 0.42);
  const front = classes.filter(({ optimal }) => optimal).map(({ cumulative }) => cumulative);
  const total = classes.reduce((sum, { assignments }) => sum + assignments.length, 0);
  const namesAt = (point: number[]) =>
    Object.entries({ Q: q, R: r }).flatMap(([name, own]) => (own.join() === point.join() ? name : []));
  const steps = front.map(([best = 0, better = 0]) => `H${x(best)}V${y(better)}`);

  return (
    <Card title={`All ${counted(total, "assignment")}`}>
      <svg
        class="plot"
        viewBox={`0 0 ${SIDE} ${SIDE}`}
        role="img"
        aria-label={`The front is ${front.map(vector).join(", ")}`}
      >
        <path class="beaten" d={`M${LEFT} ${BOTTOM}${steps.join("")}H${LEFT}Z`} />
        <path class="axis" d={`M${LEFT} 0V${BOTTOM}H${SIDE}`} />
        <g class="ticks">
          {range(most(0) + 1).map((count) => (
            <text key={count} x={x(count)} y={BOTTOM + 16}>
              {count}
            </text>
          ))}
          {range(most(1) + 1).map((count) => (
            <text key={count} x={LEFT - 14} y={y(count)}>
              {count}
            </text>
          ))}
        </g>
        <text x={(LEFT + SIDE) / 2} y={SIDE - 12}>
          pairs at level 1
        </text>
        <text transform={`translate(12 ${BOTTOM / 2}) rotate(-90)`}>pairs at level 2 or better</text>
        {classes.map(({ cumulative, optimal, assignments }) => {
          const names = namesAt(cumulative).join("");
          return (
            <g
              key={cumulative.join()}
              class={`point ${optimal ? "optimal" : ""} ${names ? "named" : ""}`}
              transform={`translate(${x(cumulative[0]!)} ${y(cumulative[1]!)})`}
            >
              <rect
                x={-radius}
                y={-radius}
                width={2 * radius}
                height={2 * radius}
                rx={optimal ? 4 : radius}
              />
              <text>{assignments.length}</text>
            </g>
          );
        })}
        {classes.map(({ cumulative }) => (
          <text
            key={cumulative.join()}
            class="name"
            x={x(cumulative[0]!) - radius - 4}
            y={y(cumulative[1]!) + radius}
          >
            {namesAt(cumulative).join("=")}
          </text>
        ))}
      </svg>
      <p class="muted small">Numbers count equivalent assignments. Squares are the front.</p>
    </Card>
  );
}
