/** Who is served first. */
import type { Problem } from "../../../wasm/types";
import { groupBy, sum } from "../common/collections";
import { parseNumber } from "../common/text";
import { counted, PEOPLE } from "../common/wording";
import type { Journal } from "../settings/journal";
import { rankOf } from "../vocabulary/ranks";
import { labelledNumber, likeliestScale, ratingKey } from "../vocabulary/ratings";
import { tickIn } from "../vocabulary/ticks";
import { cellsAs, refuseCell } from "./cells";
import type { RuleReader } from "./reader";

const HIGH_TO_LOW = likeliestScale(["high", "low"]);
const TIERS = { one: "tier", many: "tiers" };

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
    const turn =
      turnIn(cell.text) ??
      refuseCell(cell, "is no priority", "Write 1 for those served first, then 2 and so on");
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
  const who = `${counted(sum(tiers.map((tier) => tier.length)), PEOPLE.rowNoun)} in ${counted(tiers.length, TIERS)}`;
  const effect = isStrict
    ? "Each tier gets the best that it can, whatever that costs the rest."
    : "It only settles who gets what, where the counts are the same.";
  journal.note(`Priority goes to ${who}, the lowest number first. ${effect}`, "priority");
  return { ...problem, priority: { tiers, ...(isStrict && { strict: true }) } };
}
