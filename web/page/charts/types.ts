import type { Point } from "../model/points";

/** The chosen solution, dragged up to a count at one level. Levels count from 0. */
export interface Pull {
  from: Point;
  level: number;
  count: number;
  /** The same for every step of one drag. */
  gesture: object;
}

/** What a person can do in the chart. */
export interface ChartControls {
  onSelect: (point: Point, gesture?: object, from?: Point) => void;
  onPull: (pull: Pull) => void;
  onDragging: (isDragging: boolean) => void;
  /** Without it, limits have no handles. A `count` of 0 lifts the limit. */
  onLimit?: (level: number, count: number) => void;
}

export interface FrontChartProps {
  levels: string[];
  /** Lexicographically descending, as the solver gives them. */
  points: readonly Point[];
  chosen: Point | undefined;
  /** Where the choice was before, to show what gave way. */
  before?: Point;
  /** Vectors that the axes span besides the points, so that they hold still under narrowing. */
  span: readonly Point[];
  atLeast?: Point;
  /** None on paper. */
  controls?: ChartControls;
}

/** What one kind of plot is given: the chart's props and its size. */
export interface PlotProps extends FrontChartProps {
  width: number;
  height: number;
}
