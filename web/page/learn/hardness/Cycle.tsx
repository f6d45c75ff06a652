import type { Pair, Problem } from "../../../../wasm/types";
import { shorten } from "../../text/format";
import { SvgChip } from "../parts/Chips";
import { hasPair } from "../parts/notation";

/** The drawing's unit is a twentieth of the text's size, so it grows with the page. */
const UNITS_PER_EM = 20;
const EDGE_LENGTH = 62;
const MARGIN = 20;

interface Props {
  name: string;
  value: boolean;
  /** A variable's rows, in the order of its cycle. */
  rows: number[];
  problem: Problem;
  labels: string[];
  ringed: Pair[];
  onFlip: () => void;
}

/** As in the paper's Figure 7: round a ring, each row lies between its own column and the next row's. */
export function Cycle({ name, value, rows, problem, labels, ringed, onFlip }: Props) {
  const half = Math.PI / (2 * rows.length);
  const radius = EDGE_LENGTH / 2 / Math.sin(half);
  const corner = (index: number) => ({
    x: radius * Math.sin((2 * index - 2) * half),
    y: -radius * Math.cos((2 * index - 2) * half),
  });
  // With one occurrence there is no other column to shift to.
  const canShift = rows.length > 1;
  const shifts = canShift ? [0, 1] : [0];
  const edges = rows.flatMap((row, place) =>
    shifts.map((shift) => ({
      row,
      column: rows[(place + shift) % rows.length]!,
      from: corner(2 * place + 1),
      to: corner(2 * (place + shift)),
    })),
  );
  const reach = radius + MARGIN;

  return (
    <button
      class="cycle"
      style={{ "--full-width": `${(2 * reach) / UNITS_PER_EM}em` }}
      disabled={!canShift}
      onClick={onFlip}
    >
      <svg viewBox={`${-reach} ${-reach} ${2 * reach} ${2 * reach}`} aria-hidden="true">
        {edges.map(({ row, column, from, to }) => (
          <g key={`${row} ${column}`} class={hasPair(ringed, row, column) ? "used" : undefined}>
            <line x1={from.x} y1={from.y} x2={to.x} y2={to.y} />
            <SvgChip
              level={problem.ratings[row]![column]!}
              levelCount={problem.levels.length}
              x={from.x + (to.x - from.x) * 0.6}
              y={from.y + (to.y - from.y) * 0.6}
              size={22}
            />
          </g>
        ))}
        {rows.map((row, place) => {
          const [own, node] = [corner(2 * place), corner(2 * place + 1)];
          return (
            <g key={row}>
              <circle class="column" cx={own.x} cy={own.y} r={5} />
              <circle cx={node.x} cy={node.y} r={18} />
              <text x={node.x} y={node.y}>
                {labels[row]}
              </text>
            </g>
          );
        })}
      </svg>
      {shorten(name, 12)} = {String(value)}
    </button>
  );
}
