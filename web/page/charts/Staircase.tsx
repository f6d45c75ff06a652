import { scaleLinear, type ScaleLinear } from "d3-scale";
import { curveStepAfter, line } from "d3-shape";
import { useRef } from "preact/hooks";
import type { Point } from "../model/points";
import { number, shorten } from "../text/format";
import { levelTitle } from "../text/levels";
import { dragHandlers } from "./drag";
import { CHARACTER_WIDTH, closest, extent, spread } from "./geometry";
import { LimitHandle } from "./LimitHandle";
import type { PlotProps } from "./types";
import { useLimitDrag } from "./useLimitDrag";

const MOST_DOTS = 300;

const atBest = (point: Point) => point[0] ?? 0;
const atWorst = (point: Point) => (point.at(-1) ?? 0) - (point.at(-2) ?? 0);
const wholeTicks = (scale: ScaleLinear<number, number>, count: number) =>
  scale.ticks(count).filter((tick) => Number.isInteger(tick) && tick >= 0);

/** Up to three levels: the count at the best level against the count at the worst. */
export function Staircase(props: PlotProps) {
  const { levels, points, chosen, controls, span, width, height } = props;
  const { limitAt, limitHandlers } = useLimitDrag(props);
  const [left, right, top, bottom] = [54, width - 12, 10, height - 44];
  const [fewestBest, mostBest] = extent([points, span], atBest);
  const [fewestWorst, mostWorst] = extent([points, span], atWorst);
  const padX = Math.max(0.6, (mostBest - fewestBest) * 0.08);
  const padY = Math.max(0.6, (mostWorst - fewestWorst) * 0.12);
  const x = scaleLinear([fewestBest - padX, mostBest + padX], [left, right]);
  const y = scaleLinear([fewestWorst - padY, mostWorst + padY], [bottom, top]);
  const place = (point: Point): [number, number] => [x(atBest(point)), y(atWorst(point))];

  const gesture = useRef<{ from?: Point }>({});
  function select(at: DOMPoint | undefined) {
    const distance = ([px, py]: [number, number]) => Math.hypot(px - at!.x, py - at!.y);
    const index = at && closest([...points.keys()], (each) => distance(place(points[each]!)));
    if (index !== undefined) controls?.onSelect(points[index]!, gesture.current, gesture.current.from);
  }
  const selectHandlers = dragHandlers({
    onStart: () => (gesture.current = { from: chosen }),
    onMove: select,
    onEnd: select,
  });

  const drawn = spread(points.length, MOST_DOTS);
  const corners = drawn.map((index) => place(points[index]!));
  const [first, last] = [corners[0], corners.at(-1)];
  // From the top right, each step runs left along a point's height and then down to the next point.
  const outline: [number, number][] = first && last ? [[first[0], top], ...corners, [left, last[1]]] : [];

  const edge = line().curve(curveStepAfter)(outline) ?? "";

  const total = (points[0] ?? span[0])?.at(-1) ?? 0;
  const secondLast = levels.length - 2;
  const bestLimit = limitAt(0) || undefined;
  const worstLimit = limitAt(secondLast) ? total - limitAt(secondLast) : undefined;
  const limitX = bestLimit === undefined ? left + 12 : x.copy().clamp(true)(bestLimit);
  const limitY = worstLimit === undefined ? top + 5 : y.copy().clamp(true)(worstLimit);
  const title = (level: number, room: number) =>
    shorten(levelTitle(levels[level] ?? ""), room / CHARACTER_WIDTH - 18);

  return (
    <>
      {wholeTicks(y, 5).map((tick) => (
        <g key={tick} transform={`translate(0 ${y(tick)})`}>
          <line class="rule" x1={left} x2={right} />
          <text class="tick end" x={left - 13} dy="0.35em">
            {number(tick)}
          </text>
        </g>
      ))}
      {wholeTicks(x, width / 80).map((tick) => (
        <text key={tick} class="tick middle" x={x(tick)} y={bottom + 20}>
          {number(tick)}
        </text>
      ))}
      {edge && <path class="beaten" d={`${edge}V${top}Z`} />}
      <path class="edge" d={edge} />
      {edge && (
        <text class="tick" x={left + 18} y={top + 18}>
          Shaded: beaten by a solution
        </text>
      )}
      <path class="axis" d={`M${left} ${top}V${bottom}H${right}`} />
      <text class="title middle" x={(left + right) / 2} y={height - 5}>
        {title(0, right - left)}: more is better →
      </text>
      <text class="title middle" transform={`translate(12 ${(top + bottom) / 2}) rotate(-90)`}>
        ← {title(levels.length - 1, height)}: fewer is better
      </text>
      {corners.map(([cx, cy], index) => (
        <circle key={index} class="dot" cx={cx} cy={cy} r={corners.length > 40 ? 2.5 : 5.5} />
      ))}
      {chosen && <circle class="dot chosen" cx={place(chosen)[0]} cy={place(chosen)[1]} r={8} />}
      {controls && (
        <path
          class="target screen-only"
          d={`M${left} ${top}H${right}V${bottom}H${left}Z`}
          {...selectHandlers}
        />
      )}
      {levels.length === 3 && (props.atLeast ?? controls?.onLimit) && (
        <>
          {bestLimit !== undefined && <path class="limit" d={`M${limitX} ${top}V${bottom}`} />}
          {worstLimit !== undefined && <path class="limit" d={`M${left} ${limitY}H${right}`} />}
          <LimitHandle x={limitX} y={bottom} limit={bestLimit} />
          <LimitHandle
            x={worstLimit === undefined ? left : left + 14}
            y={limitY}
            limit={worstLimit}
            sign="≤"
          />
          <path
            class="grip across screen-only"
            d={`M${left} ${bottom}H${right}`}
            {...limitHandlers(0, (at) => {
              const count = Math.min(mostBest, Math.round(x.invert(at.x)));
              return count > fewestBest ? count : 0;
            })}
          >
            <title>Drag to ask for at least so many</title>
          </path>
          <path
            class="grip screen-only"
            d={`M${left} ${top}V${bottom - 14}`}
            {...limitHandlers(1, (at) => {
              const count = Math.max(fewestWorst, Math.round(y.invert(at.y)));
              return count < mostWorst ? total - count : 0;
            })}
          >
            <title>Drag to allow at most so many</title>
          </path>
        </>
      )}
    </>
  );
}
