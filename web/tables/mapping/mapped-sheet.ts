/** A sheet as its mapping shows it. */
import { distinct } from "../common/collections";
import { frameOf, type Column, type Frame } from "../sheets/frame";
import { turned, type Sheet } from "../sheets/sheet";
import { WISH_ROLES, type Listing, type Role, type SheetMapping, type Use } from "./mapping";

export type MappedColumn = Column & Use;

export interface MappedSheet extends Frame<MappedColumn> {
  lists: Listing;
  mapping: SheetMapping;
}

export function mapped(original: Sheet, mapping: SheetMapping): MappedSheet {
  const frame = frameOf(mapping.runsAcross ? turned(original) : original, mapping.rows);
  const columns = frame.columns.map((column) => ({
    ...column,
    ...(mapping.columns[column.index] ?? { role: "ignore" as const }),
  }));
  return { ...frame, columns, lists: mapping.lists, mapping };
}

/** In the order of their ranks, and else in that of the sheet. */
export const columnsAs = ({ columns }: Pick<MappedSheet, "columns">, ...roles: Role[]): MappedColumn[] =>
  columns.filter(({ role }) => roles.includes(role)).sort((a, b) => (a.rank ?? 0) - (b.rank ?? 0));

/** How a sheet of answers lays them out: a column an option, lists of options, or a line a pair. */
export type Shape = "grid" | "lists" | "pairs";

export function shapeOf(columns: Iterable<Use>): Shape | undefined {
  const roles = new Set(Array.from(columns, ({ role }) => role));
  if (roles.has("choice") || roles.has("ranking") || roles.has("ticks")) return "lists";
  if (roles.has("option")) return "pairs";
  return roles.has("rating") ? "grid" : undefined;
}

/** The slots that have wishes of their own, from left to right. */
export const blocksIn = (sheets: { columns: Use[] }[]): string[] =>
  distinct(
    sheets.flatMap(({ columns }) =>
      columns.flatMap(({ role, scope }) => (scope && WISH_ROLES.includes(role) ? [scope] : [])),
    ),
  );

/** The columns that are carried into the results, each under a heading of its own. */
export function carriedColumns(sheet: MappedSheet): { index: number; heading: string }[] {
  return columnsAs(sheet, "id", "detail", "group", "team").map(({ index, heading, label }) => ({
    index,
    heading: heading === label ? heading : `${heading || "Column"} ${label}`,
  }));
}
