import { scaleBand, scaleLinear } from "d3-scale";
import { countsOf } from "../../../wasm/levels";
import { type Point } from "../model/points";
import { levelStyle } from "../palette";
import { number, shorten } from "../text/format";
import { levelTitle } from "../text/levels";
import { countsInWords } from "../text/trade-off";
import { ChartFrame } from "./ChartFrame";
import { CHARACTER_WIDTH } from "./geometry";

const MOST_EMPTY_LEVELS_SHOWN = 8;

/** One solution's count at each level: the chart for a front with nothing to trade. */
export function CountBars({ levels, point }: { levels: string[]; point: Point }) {
  const counts = countsOf(point);
  const shown = [...levels.keys()].filter(
    (index) => levels.length <= MOST_EMPTY_LEVELS_SHOWN || counts[index]! > 0,
  );

  function plot(width: number, height: number) {
    const bottom = height - 24;
    const x = scaleBand(shown, [0, width]).padding(0.3);
    const y = scaleLinear([0, Math.max(1, ...counts)], [bottom, 22]);
    const barWidth = Math.min(72, x.bandwidth());
    const labelEvery = Math.ceil(36 / x.step());
    return (
      <>
        {shown.map((index, position) => (
          <g key={index} transform={`translate(${x(index)! + x.bandwidth() / 2} 0)`}>
            <rect
              class="bar"
              x={-barWidth / 2}
              y={y(counts[index]!)}
              width={barWidth}
              height={bottom - y(counts[index]!)}
              style={{ fill: levelStyle(index + 1, levels.length).background }}
            />
            <text class="title middle" y={y(counts[index]!) - 6}>
              {number(counts[index]!)}
            </text>
            <text class="tick middle" y={height - 7}>
              {position % labelEvery === 0 &&
                shorten(levelTitle(levels[index]!), (x.step() * labelEvery) / CHARACTER_WIDTH)}
            </text>
          </g>
        ))}
        <path class="axis" d={`M0 ${bottom}H${width}`} />
      </>
    );
  }

  return <ChartFrame label={`Chart of the one solution. ${countsInWords(levels, point)}`}>{plot}</ChartFrame>;
}
