import { scalePoint } from "d3-scale";
import { curveBumpX, line } from "d3-shape";
import { ChartFrame } from "../../charts/ChartFrame";
import { CHARACTER_WIDTH } from "../../charts/geometry";
import type { Table } from "../../model/work";
import { levelStyle } from "../../palette";
import type { Shown } from "../../state/assignment";
import { counted, shorten } from "../../text/format";

const MOST_NODES = 40;
const NODE_SPACING = 24;

export const isDrawable = ({ rows, columns }: Table) => Math.max(rows.length, columns.length) <= MOST_NODES;

/** Rows on the left, columns on the right, and a line for each pair. Better levels are thicker as well. */
export function Drawing({ assignment: { problem, pairs } }: { assignment: Shown }) {
  const { rows, columns, levels, ratings } = problem;

  function plot(width: number, height: number) {
    const left = Math.max(Math.min(110, width * 0.3), width / 2 - 200);
    const right = width - left;
    const spaced = (names: string[]) => scalePoint(names.keys(), [0, height]).padding(0.5);
    const [rowY, columnY] = [spaced(rows), spaced(columns)];
    const nodes = (names: string[], x: number, y: typeof rowY, isLeft: boolean) =>
      names.map((name, index) => (
        <g key={index} transform={`translate(${x} ${y(index)!})`}>
          <circle class="node" r={4} />
          <text class={isLeft ? "end" : ""} x={isLeft ? -10 : 10} dy="0.35em">
            {shorten(name, (left - 10) / CHARACTER_WIDTH)}
          </text>
        </g>
      ));
    return (
      <>
        {pairs.map(([row, column]) => {
          const level = ratings[row]![column]!;
          const path = line().curve(curveBumpX)([
            [left, rowY(row)!],
            [right, columnY(column)!],
          ])!;
          const thickness = 4.5 - (3 * (level - 1)) / Math.max(1, levels.length - 1);
          return (
            <g key={`${row},${column}`}>
              <title>{`${rows[row]!}, ${columns[column]!}: ${levels[level - 1]!}`}</title>
              <path class="axis" d={path} stroke-width={thickness + 1.5} />
              <path
                d={path}
                stroke-width={thickness}
                style={{ stroke: levelStyle(level, levels.length).background }}
              />
            </g>
          );
        })}
        {nodes(rows, left, rowY, true)}
        {nodes(columns, right, columnY, false)}
      </>
    );
  }

  return (
    <div style={{ "--chart-height": `${Math.max(5, rows.length, columns.length) * NODE_SPACING}px` }}>
      <ChartFrame label={`Drawing of ${counted(pairs.length, "pair")}`}>{plot}</ChartFrame>
    </div>
  );
}
