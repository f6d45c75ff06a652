import { scaleLinear, scalePoint } from "d3-scale";
import { line } from "d3-shape";
import { useMemo } from "preact/hooks";
import type { Point } from "../model/points";
import { number, shorten } from "../text/format";
import { briefly, levelTitle } from "../text/levels";
import { CHARACTER_WIDTH, closest, extent, pointerIn, spread } from "./geometry";
import { LimitHandle } from "./LimitHandle";
import type { PlotProps } from "./types";
import { useLimitDrag } from "./useLimitDrag";
import { usePull } from "./usePull";

/** More pieces of line than this only fill the chart in, and slow the page. */
const MOST_SEGMENTS = 1500;
const FEWEST_LINES = 32;
/** A limit's handle hangs below it, clear of a chosen solution that just meets it. */
const HANDLE_DROP = 14;
const AXIS_SPACING = 24;
const LABEL_WIDTH = 52;
/** "2nd choice" in a wide system font, with a gap beside it. */
const FULL_LABEL_WIDTH = 84;

/** More than three levels: one axis a level, and one line a solution. Higher is better on every axis. */
export function ParallelAxes(props: PlotProps) {
  const { levels, points, chosen, before, controls, span, width, height } = props;
  const { limitAt, limitHandlers } = useLimitDrag(props);
  const { pull, pullHandlers } = usePull(props);
  const [top, bottom] = [26, height - (controls?.onLimit ? 68 : 54)];

  const ranges = useMemo(() => {
    const all = levels.slice(0, -1).map((name, level) => {
      const [low, high] = extent([points, span], (point) => point[level] ?? 0);
      return { name, level, low, high };
    });
    const varied = all.filter(({ low, high }) => low < high);
    const telling = all.length > 5 && varied.length > 1 ? varied : all;
    // A very long scale is sampled, since its axes would touch.
    return spread(telling.length, Math.max(2, Math.floor(width / AXIS_SPACING))).map(
      (index) => telling[index]!,
    );
  }, [levels, points, span, width]);

  const across = scalePoint(ranges.keys(), [10, width - 10]).padding(0.36);
  const step = across.step();
  const axes = ranges.map((range, index) => ({
    ...range,
    x: across(index) ?? 0,
    y: scaleLinear([Math.min(range.low, range.high - 1), range.high], [bottom, top]).clamp(true),
    labelled: index % Math.ceil(LABEL_WIDTH / step) === 0,
  }));
  const heightOf = (point: Point, axis: (typeof axes)[number] | undefined) =>
    axis?.y(point[axis.level] ?? 0) ?? 0;
  const pathOf = (point: Point) => line()(axes.map((axis) => [axis.x, heightOf(point, axis)])) ?? "";
  const tradingAxes = axes.filter(({ low, high }) => low < high);
  const drawn = spread(points.length, Math.max(FEWEST_LINES, Math.floor(MOST_SEGMENTS / axes.length)));

  function pick(event: MouseEvent) {
    const at = pointerIn(event);
    const position = (at.x - (axes[0]?.x ?? 0)) / step;
    const gap = Math.max(0, Math.min(axes.length - 2, Math.floor(position)));
    const share = Math.max(0, Math.min(1, position - gap));
    const index = closest(drawn, (each) =>
      Math.abs(
        heightOf(points[each]!, axes[gap]) * (1 - share) +
          heightOf(points[each]!, axes[gap + 1]) * share -
          at.y,
      ),
    );
    if (index !== undefined) controls?.onSelect(points[index]!);
  }

  return (
    <>
      <g class="lines" stroke-opacity={Math.max(0.07, Math.min(0.6, 1.5 / Math.sqrt(drawn.length)))}>
        {drawn.map((index, key) => (
          <path key={key} d={pathOf(points[index]!)} />
        ))}
      </g>
      {axes.map(({ name, level, low, high, x, labelled }) => (
        <g key={level} transform={`translate(${x} 0)`}>
          <line class="axis" y1={top} y2={bottom} />
          {labelled && (
            <>
              <text class="tick middle" y={top - 12}>
                {number(high)}
              </text>
              <text class="tick middle" y={height - 34}>
                {low < high ? number(low) : "no trade"}
              </text>
              <text class="title middle" y={height - 19}>
                {shorten(
                  levelTitle(step < FULL_LABEL_WIDTH ? briefly(name) : name),
                  Math.max(step, LABEL_WIDTH) / CHARACTER_WIDTH + 1,
                )}
              </text>
              <text class="tick middle" y={height - 5}>
                {level > 0 && "or better"}
              </text>
            </>
          )}
        </g>
      ))}
      {before && <path class="line before screen-only" d={pathOf(before)} />}
      {chosen && <path class="line chosen" d={pathOf(chosen)} />}
      {chosen &&
        axes.map((axis) => (
          <g key={axis.level} transform={`translate(${axis.x} ${heightOf(chosen, axis)})`}>
            <circle class="dot chosen" r={6} />
            <text
              class={axis === axes.at(-1) ? "count end" : "count"}
              x={axis === axes.at(-1) ? -9 : 9}
              y={limitAt(axis.level) || heightOf(chosen, axis) > (top + bottom) / 2 ? -8 : 17}
            >
              {step >= LABEL_WIDTH && axis.low < axis.high && number(chosen[axis.level]!)}
            </text>
          </g>
        ))}
      {controls && (
        <rect
          class="target screen-only"
          y={top - 8}
          width={width}
          height={bottom - top + 16}
          onClick={pick}
        />
      )}
      {tradingAxes.map(({ level, low, high, x, y }) => {
        const limit = limitAt(level) || undefined;
        const countAt = (at: DOMPoint) => Math.min(high, Math.round(y.invert(at.y)));
        const handleY = (limit ? y(limit) : bottom) + HANDLE_DROP;
        return (
          <g key={level}>
            {limit && <path class="limit wide" d={`M${x} ${top}V${y(limit)}`} />}
            {(limit ?? controls?.onLimit) && <LimitHandle x={x} y={handleY} limit={limit} />}
            {controls && chosen && (
              <path
                class="grip pull screen-only"
                d={`M${x} ${top - 10}V${y(chosen[level]!) + 10}`}
                {...pullHandlers(level, countAt)}
              >
                <title>Drag up for more at this level</title>
              </path>
            )}
            {controls?.onLimit && (
              <path
                class="grip screen-only"
                d={`M${x} ${handleY - 6}v16`}
                {...limitHandlers(level, (at) => {
                  const count = countAt(new DOMPoint(at.x, at.y - HANDLE_DROP));
                  return count > low ? count : 0;
                })}
              >
                <title>Drag to ask for at least so many</title>
              </path>
            )}
            {pull?.level === level && <circle class="dot hand" cx={x} cy={y(pull.count)} r={8} />}
          </g>
        );
      })}
      {drawn.length < points.length && (
        <desc>{`${number(drawn.length)} of ${number(points.length)} solutions are drawn.`}</desc>
      )}
    </>
  );
}
