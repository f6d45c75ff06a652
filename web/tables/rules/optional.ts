/** Options that close where too few take them, rather than force people in. */
import { loadAt } from "../../../wasm/loads";
import type { Problem } from "../../../wasm/types";
import { distinct } from "../common/collections";
import { refuse } from "../common/input-error";
import { nameKey } from "../common/text";
import { optionAt, scheduleOf } from "../sessions/schedule";
import type { Journal } from "../settings/journal";
import { tickIn } from "../vocabulary/ticks";
import { cellsAs, located, type Cell } from "./cells";
import type { RuleReader } from "./reader";

function mayClose(cell: Cell): boolean {
  const { text, column } = cell;
  const isTicked =
    (text !== "" && nameKey(text) === nameKey(column.heading)) ||
    (tickIn(text) ?? refuse("not-yes-or-no", located(cell)));
  return isTicked === (column.role === "optional");
}

/** Empty, rather than missing, where a column says that none may close. */
export const readOptional: RuleReader = (_, { columns }) => {
  const cells = cellsAs(columns, "optional", "must-run");
  const optional = distinct(cells.filter(mayClose).map(({ index }) => index)).sort((a, b) => a - b);
  return cells.length > 0 ? { optional } : {};
};

/** Those that would force people in, unless they are optional. */
export function columnsWithMinimum({ ratings, columnLoad, quotas = [] }: Problem): number[] {
  const floors = quotas.filter(({ min }) => min).map(({ columns }) => columns && new Set(columns));
  return Array.from(ratings[0] ?? [], (_, column) => column).filter(
    (column) => loadAt(columnLoad, column).min > 0 || floors.some((some) => some?.has(column) ?? true),
  );
}

/** Follows the setting, and says which way the minimums were taken. Papers seldom close, so bids need no word. */
export function settleOptional(problem: Problem, areBids: boolean, journal: Journal): Problem {
  const { optional: said, ...rest } = problem;
  const bound = columnsWithMinimum(problem);
  const isAsked = bound.length > 0 && (!areBids || journal.given.mayClose !== undefined);
  const allMay = isAsked && journal.settle("mayClose", false);
  const optional = distinct([...(said ?? []), ...(allMay ? bound : [])]).sort((a, b) => a - b);
  const settled = optional.length > 0 ? { ...rest, optional } : rest;
  if (!isAsked) return settled;

  const isOptional = new Set(optional);
  const forcing = bound.filter((column) => !isOptional.has(column));
  const names = distinct(forcing.map((column) => optionAt(scheduleOf(problem), column).name));
  if (forcing.length === 0) journal.note("minimums-cancel");
  else if (said) journal.note("some-minimums-force", { names });
  else journal.warn("minimums-force");
  return settled;
}
