import { countsOf } from "../../../../wasm/levels";
import { levelStyle } from "../../palette";

interface Props {
  levels: readonly number[];
  levelCount: number;
}

/** Levels in a row, each in its colour. */
export function Chips({ levels, levelCount }: Props) {
  return (
    <span class="chips">
      {levels.map((level, index) => (
        <span key={index} style={levelStyle(level, levelCount)}>
          {level}{" "}
        </span>
      ))}
    </span>
  );
}

/** The level of each pair of an assignment, best first. */
export function SortedChips({ cumulative }: { cumulative: number[] }) {
  const levels = countsOf(cumulative).flatMap((count, index) => Array<number>(count).fill(index + 1));
  return <Chips levels={levels} levelCount={cumulative.length} />;
}

/** One level in a drawing, centred on (x, y). */
export function SvgChip(props: { level: number; levelCount: number; x: number; y: number; size: number }) {
  const { level, levelCount, x, y, size } = props;
  const { background, color } = levelStyle(level, levelCount);
  return (
    <g class="svg-chip" transform={`translate(${x} ${y}) scale(${size / 20})`}>
      <rect x={-10} y={-10} width={20} height={20} rx={4} style={{ fill: background }} />
      <text style={{ fill: color, fontSize: level > 99 ? 9 : 13 }}>{level}</text>
    </g>
  );
}
