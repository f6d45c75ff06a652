/** A solution as the page lists it: its pairs at each level or better. */
export type Point = readonly number[];

/** Orders points as the solver does: lexicographically descending. */
export function comparePoints(left: Point, right: Point): number {
  for (let level = 0; level < left.length; level++) {
    if (left[level] !== right[level]) return (right[level] ?? 0) - left[level]!;
  }
  return right.length - left.length;
}

export const samePoint = (left: Point | undefined, right: Point | undefined): boolean =>
  left !== undefined && right !== undefined && comparePoints(left, right) === 0;

/** Where `point` is, or belongs, in a sorted list. */
function positionOf(sorted: readonly Point[], point: Point): number {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (comparePoints(sorted[middle]!, point) < 0) low = middle + 1;
    else high = middle;
  }
  return low;
}

export function indexOfPoint(sorted: readonly Point[], point: Point | undefined): number | undefined {
  if (!point) return undefined;
  const index = positionOf(sorted, point);
  return samePoint(sorted[index], point) ? index : undefined;
}

/** A sorted list with more points in it, each once. It is the same list if none is new. */
export function mergePoints(sorted: readonly Point[], more: readonly Point[]): readonly Point[] {
  const merged: Point[] = [];
  let copied = 0;
  for (const point of more.toSorted(comparePoints)) {
    const position = positionOf(sorted, point);
    if (samePoint(sorted[position], point) || samePoint(merged.at(-1), point)) continue;
    while (copied < position) merged.push(sorted[copied++]!);
    merged.push(point);
  }
  return merged.length === 0 ? sorted : merged.concat(sorted.slice(copied));
}

export const meets = (point: Point, atLeast: Point | undefined): boolean =>
  atLeast?.every((least, level) => (point[level] ?? 0) >= least) ?? true;

/** The least that any of the points has at each level. */
export function lowestOf(points: readonly Point[]): Point | undefined {
  return points[0]?.map((_, level) => points.reduce((low, point) => Math.min(low, point[level]!), Infinity));
}
