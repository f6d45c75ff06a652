/** Where the graph's nodes, arcs and costs are drawn. */
import type { Pair } from "../../../../wasm/types";
import { columnLabel, hasPair, range, rowLabel, type Ratings } from "../parts/notation";

export interface Scene {
  ratings: Ratings;
  /** The pairs whose arcs point from right to left. */
  reversed: Pair[];
  path: Pair[];
  width: number;
  height: number;
}

interface Point {
  x: number;
  y: number;
}

interface Node extends Point {
  name: string;
}

export interface Arc {
  from: Node;
  to: Node;
  /** 0 for the arcs of s and e. */
  level: number;
  cost: number;
  reversed: boolean;
  onPath: boolean;
  label?: Point;
}

/** In rows. */
const ENOUGH_ROOM = 0.5;
/** How far along an arc its cost may be written, in order of preference. */
const LABEL_PLACES = [0.5, 0.4, 0.6, 0.3, 0.7, 0.22, 0.78];
/** Past this many, the costs off the path would bury the arcs. The dashes tell them anyway. */
const MOST_LABELS = 16;

/** How far along a pair's arc its cost is furthest from every other arc. */
function clearestPlace([row, column]: Pair, pairs: Pair[]): number {
  const others = pairs.filter((other) => other[0] !== row || other[1] !== column);
  const clearance = (share: number) =>
    Math.min(
      ENOUGH_ROOM,
      ...others.map((other) => Math.abs((other[0] - row) * (1 - share) + (other[1] - column) * share)),
    );
  return LABEL_PLACES.reduce((best, share) => (clearance(share) > clearance(best) ? share : best));
}

export function layOut({ ratings, reversed, path, width, height }: Scene) {
  const indices = range(ratings.length);
  const radius = Math.min(21, (0.47 * height) / ratings.length);
  const y = (index: number) => ((index + 0.5) * height) / ratings.length;
  const s = { name: "s", x: radius + 2, y: height / 2 };
  const e = { name: "e", x: width - s.x, y: s.y };
  const rows = indices.map((row) => ({ name: rowLabel(row), x: width * 0.25, y: y(row) }));
  const columns = indices.map((column) => ({ name: columnLabel(column), x: width * 0.75, y: y(column) }));

  const arcs: Arc[] = [];
  const terminal = { level: 0, cost: 0, reversed: false };
  for (const index of indices) {
    if (!reversed.some(([row]) => row === index)) {
      arcs.push({ ...terminal, from: s, to: rows[index]!, onPath: path[0]?.[0] === index });
    }
    if (!reversed.some(([, column]) => column === index)) {
      arcs.push({ ...terminal, from: columns[index]!, to: e, onPath: path.at(-1)?.[1] === index });
    }
  }

  const pairs = indices
    .flatMap((row) => indices.map((column): Pair => [row, column]))
    .filter(([row, column]) => ratings[row]![column]! < 3);
  for (const [row, column] of pairs) {
    const [left, right, level] = [rows[row]!, columns[column]!, ratings[row]![column]!];
    const onPath = hasPair(path, row, column);
    const share = clearestPlace([row, column], pairs);
    const place = { x: left.x + (right.x - left.x) * share, y: left.y + (right.y - left.y) * share };
    const direction = hasPair(reversed, row, column)
      ? { from: right, to: left, cost: 1 - level, reversed: true }
      : { from: left, to: right, cost: level - 1, reversed: false };
    arcs.push({
      ...direction,
      level,
      onPath,
      label: onPath || pairs.length <= MOST_LABELS ? place : undefined,
    });
  }
  // The path is drawn last, over the rest.
  arcs.sort((a, b) => Number(a.onPath) - Number(b.onPath));
  return { nodes: [s, ...rows, ...columns, e], arcs, radius };
}
