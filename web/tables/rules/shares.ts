/** How many of each class an option takes. */
import type { Load, Quota } from "../../../wasm/types";
import { groupBy } from "../common/collections";
import type { Detail } from "../types";
import { loadInCell } from "../vocabulary/loads";
import { cellsAs } from "./cells";
import { classesIn, detailFor, type Class } from "./classes";
import type { RuleReader } from "./reader";

export const shareName = ({ heading }: Detail, { value }: Class): string => `${heading} ${value}`;

/** Without `columns`, in every one. */
export const shareQuotas = (detail: Detail, load: Load, columns?: number[]): Quota[] =>
  classesIn(detail).map((own) => ({
    name: shareName(detail, own),
    rows: own.rows,
    ...(columns && { columns }),
    ...load,
  }));

export const readShares: RuleReader = (_, { rows, columns }, journal) => {
  const cells = cellsAs(columns, "max-per", "min-per").filter(({ text }) => text);
  const details = cells.length > 0 ? rows.details : [];
  const quotas = [...groupBy(cells, (cell) => detailFor(cell, details))].flatMap(([detail, own]) => {
    const loads = new Map<number, Load>();
    for (const { index, from, row, column } of own) {
      const bound = column.role === "min-per" ? "min" : "max";
      loads.set(index, { ...loads.get(index), ...loadInCell(from.sheet, row, column.index, bound) });
    }
    journal.note("limits-by-detail", { detail: detail.heading });
    const limited = [...loads].filter(([, { min, max }]) => Boolean(min) || max !== undefined);
    return [...groupBy(limited, ([, { min, max }]) => `${min} ${max}`).values()].flatMap((alike) => {
      const some = alike.map(([column]) => column).sort((a, b) => a - b);
      return shareQuotas(detail, alike[0]![1], some.length < columns.size ? some : undefined);
    });
  });
  return quotas.length > 0 ? { quotas } : {};
};
