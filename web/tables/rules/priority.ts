/** Who is served first. */
import type { Problem } from "../../../wasm/types";
import { groupBy, sum } from "../common/collections";
import { refuse } from "../common/input-error";
import { parseNumber } from "../common/text";
import type { Journal } from "../settings/journal";
import { rankOf } from "../vocabulary/ranks";
import { labelledNumber, likeliestScale, ratingKey } from "../vocabulary/ratings";
import { tickIn } from "../vocabulary/ticks";
import { cellsAs, located } from "./cells";
import type { RuleReader } from "./reader";

const HIGH_TO_LOW = likeliestScale(["high", "low"]);

/** Lower is served first, and Infinity with those who have none. Undefined for a cell that is no priority. */
export function turnIn(text: string): number | undefined {
  const ticked = tickIn(text);
  if (ticked !== undefined) return ticked ? 1 : Infinity;
  const letter = /^[a-e]$/i.test(text) ? parseInt(text, 36) - 9 : undefined;
  const number = parseNumber(text) ?? labelledNumber(text)?.value ?? rankOf(text)?.rank;
  return number ?? letter ?? HIGH_TO_LOW.get(ratingKey(text));
}

export const readPriority: RuleReader = (_, { rows }) => {
  const turns = new Map<number, number>();
  for (const cell of cellsAs(rows, "priority")) {
    const turn = turnIn(cell.text) ?? refuse("not-a-priority", located(cell));
    if (turn < (turns.get(cell.index) ?? Infinity)) turns.set(cell.index, turn);
  }
  const tiers = [...groupBy(turns.keys(), (row) => turns.get(row)!)]
    .sort(([a], [b]) => a - b)
    .map(([, tier]) => tier.sort((a, b) => a - b));
  return tiers.length > 0 ? { priority: { tiers } } : {};
};

/** Follows the setting, and says how the tiers count. */
export function settlePriority(problem: Problem, journal: Journal): Problem {
  if (!problem.priority) return problem;
  const { tiers, strict } = problem.priority;
  const isStrict = journal.settle("priority", strict ? "strict" : "ties") === "strict";
  const people = sum(tiers.map((tier) => tier.length));
  journal.note(isStrict ? "priority-strict" : "priority-for-ties", { people, tiers: tiers.length });
  return { ...problem, priority: { tiers, ...(isStrict && { strict: true }) } };
}
