import { countsOf } from "../../../wasm/levels";
import { type Point } from "../model/points";
import { levelStyle } from "../palette";
import { number } from "../text/format";
import { levelTitle } from "../text/levels";
import { countsInWords } from "../text/trade-off";

interface Props {
  levels: string[];
  /** From 1. */
  level: number;
}

export function LevelTag({ levels, level }: Props) {
  return (
    <span class="level-tag" title={levels[level - 1]} style={levelStyle(level, levels.length)}>
      {levels[level - 1]}
    </span>
  );
}

export function Swatch({ levels, level, mark }: Props & { mark?: string }) {
  return (
    <span class="swatch" style={levelStyle(level, levels.length)}>
      {mark}
    </span>
  );
}

/** Past this many parts, only the wide ones have room for their count. */
const MOST_LABELS = 7;

/** A solution's counts as one stacked bar, best level first. */
export function LevelBar({
  levels,
  point,
  mostLabels = MOST_LABELS,
}: {
  levels: string[];
  point: Point;
  mostLabels?: number;
}) {
  const counts = countsOf(point);
  const narrowest = counts.filter(Boolean).length > mostLabels ? point.at(-1)! / (mostLabels + 2) : 0;
  return (
    <span class="level-bar" role="img" aria-label={countsInWords(levels, point) || "No pairs"}>
      {counts.map(
        (count, index) =>
          count > 0 && (
            <span
              key={index}
              title={`${levelTitle(levels[index]!)}: ${number(count)}`}
              style={{ ...levelStyle(index + 1, levels.length), flexGrow: count }}
            >
              {count >= narrowest && <b>{number(count)}</b>}
            </span>
          ),
      )}
    </span>
  );
}
