/** How a sheet was read, said again of its newer version. Rows and columns are found by what they hold, since they may have moved. */
import { groupBy } from "../../tables/common/collections";
import type { SheetView } from "../../tables/propose/describe";
import type { Settings } from "../../tables/types";
import { roleText, saying, withRole } from "./corrections";

/** It gives no setting for what is guessed as before. */
type Step = (settings: Settings, old: SheetView, now: SheetView) => Settings;

const carryListing: Step = (settings, old, now) =>
  saying(settings, now, {
    ...(old.runsAcross !== now.runsAcross && { runs: [old.runsAcross ? "across" : "down"] }),
    ...(old.lists !== now.lists && { lists: [old.lists] }),
  });

type Row = SheetView["rows"][number];

const textOf = ({ cells }: Row) => cells.filter(Boolean).join("\t");

/** Headings that are nowhere to be found may have gained a column, and are where they were. */
const carryHeadings: Step = (settings, old, now) => {
  const lines = old.rows
    .filter(({ role }) => role === "heading")
    .map((row) => (now.rows.find((other) => textOf(other) === textOf(row)) ?? row).line);
  const guessed = now.rows.filter(({ role }) => role === "heading").map(({ line }) => line);
  return lines.join() === guessed.join() ? {} : saying(settings, now, { headingRows: [lines.join() || "0"] });
};

function headingsOf({ rows, columns }: SheetView): string[] {
  const headings = rows.filter(({ role }) => role === "heading");
  return columns.map((_, column) => headings.map(({ cells }) => cells[column] ?? "").join("\n"));
}

/** From each column of `now` to the one of `old` with its heading. */
function sharedColumns(old: SheetView, now: SheetView): Map<number, number> {
  const alike = groupBy(headingsOf(old).entries(), ([, heading]) => heading);
  const shared = new Map<number, number>();
  headingsOf(now).forEach((heading, column) => {
    const [before] = alike.get(heading)?.shift() ?? [];
    if (before !== undefined) shared.set(column, before);
  });
  return shared;
}

const carryRows: Step = (settings, old, now) => {
  const shared = sharedColumns(old, now);
  if (shared.size === 0) return {};
  const textIn = (columns: Iterable<number>, { cells }: Row) =>
    Array.from(columns, (column) => cells[column]).join("\t");
  const alike = groupBy(old.rows, (row) => textIn(shared.values(), row));
  const limits = old.rows.filter(({ role }) => role === "min" || role === "max");
  const rowRoles = now.rows.flatMap((row) => {
    const before =
      alike.get(textIn(shared.keys(), row))?.shift() ?? limits.find(({ cells }) => cells[0] === row.cells[0]);
    const differs = before && before.role !== row.role && ![before.role, row.role].includes("heading");
    return differs ? `${row.line}=${before.role}` : [];
  });
  return saying(settings, now, { rowRoles });
};

const carryColumns: Step = (settings, old, now) => {
  const uses = new Map(
    Array.from(sharedColumns(old, now), ([column, before]) => [column, old.columns[before]!]),
  );
  const differs = [...uses].some(([column, use]) => roleText(use) !== roleText(now.columns[column]!));
  return differs ? withRole(settings, now, uses) : {};
};

/** Each changes what is guessed of the next. */
export const CARRYING_STEPS = [carryListing, carryHeadings, carryRows, carryColumns];
