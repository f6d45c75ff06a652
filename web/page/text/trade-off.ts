import { countsOf } from "../../../wasm/levels";
import { type Point } from "../model/points";
import type { Table } from "../model/work";
import { counted, number } from "./format";
import { outcomeOf } from "./levels";
import { takesOneEach } from "./rules";

const MOST_CLAUSES = 7;
/** Of a longer list, the changes at the two ends of the scale matter most. */
const KEPT_AT_EACH_END = 2;

/** "3 more get “Yes”". Where people have several options each, it speaks of their places, or else of pairs. */
export function soManyAt(table: Table, level: number, size: number, change?: "more" | "fewer"): string {
  const [amount, name] = [[number(size), change].filter(Boolean).join(" "), table.levels[level]!];
  if (takesOneEach(table)) return `${amount} ${size === 1 ? "gets" : "get"} ${outcomeOf(name)}`;
  const unit = table.slots ? "place" : "pair";
  return `${amount} ${size === 1 ? `${unit} is` : `${unit}s are`} “${name}”`;
}

/** What `to` has more and less of than `from`. */
export function tradeOff(table: Table, from: Point, to: Point): string {
  const before = countsOf(from);
  const clauses = countsOf(to).flatMap((count, level) => {
    const change = count - before[level]!;
    return change === 0 ? [] : soManyAt(table, level, Math.abs(change), change > 0 ? "more" : "fewer");
  });
  if (clauses.length === 0) return "The same counts at every level.";
  if (clauses.length > MOST_CLAUSES) {
    const hidden = clauses.splice(KEPT_AT_EACH_END, clauses.length - 2 * KEPT_AT_EACH_END);
    clauses.push(`${counted(hidden.length, "level")} in between change too`);
  }
  return `${clauses.join("; ")}.`;
}

export const countsInWords = (levels: string[], point: Point): string =>
  countsOf(point)
    .flatMap((count, level) => (count > 0 ? `${levels[level]!}: ${number(count)}` : []))
    .join(", ");
