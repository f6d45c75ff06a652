/** The people who share a value of a detail, such as a class. */
import { groupBy } from "../common/collections";
import { refuse } from "../common/input-error";
import { nameKey, naturalOrder, optionKey } from "../common/text";
import type { Detail } from "../types";
import type { Cell } from "./cells";

export interface Class {
  value: string;
  rows: number[];
}

/** "7a" and "7 A" are one class. Someone with a blank is in none. */
export function classesIn({ values }: Detail): Class[] {
  const filled = [...values.keys()].filter((row) => values[row]);
  return Array.from(groupBy(filled, (row) => optionKey(values[row]!)).values(), (rows) => ({
    value: values[rows[0]!]!,
    rows,
  })).sort((a, b) => naturalOrder(a.value, b.value));
}

/** The people's detail that a column of a list of options goes by. */
export function detailFor({ from, column }: Cell, details: Detail[]): Detail {
  const detail = details.find(({ heading }) => nameKey(heading) === nameKey(column.scope ?? ""));
  if (detail) return detail;
  const args = { sheet: from.sheet.name, label: column.label };
  if (details.length === 0) refuse("limit-without-details", args);
  refuse("limit-by-unknown-detail", { ...args, details: details.map(({ heading }) => heading) });
}
