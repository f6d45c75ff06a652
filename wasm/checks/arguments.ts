/** Checks on single arguments. Each error names the field and says what it should be. */
import type { Pair } from "../types";
import { solverError } from "../wording/errors";

/** The largest count that the core takes. No table has room for more, so larger ones mean the same. */
const MAX_COUNT = 2 ** 31 - 1;

function describe(value: unknown): string {
  if (typeof value === "string") return `the text ${JSON.stringify(value.slice(0, 40))}`;
  if (Array.isArray(value)) return `a list of ${value.length}`;
  if (typeof value === "number" || typeof value === "boolean") return String(value);
  if (value === null) return "null";
  if (value === undefined) return "missing";
  return typeof value === "object" ? "an object" : `a ${typeof value}`;
}

export function refuse(field: string, expected: string, value: unknown): never {
  throw solverError("bad-argument", { field, expected, found: describe(value) });
}

export function asObject(value: unknown, field: string): Record<string, unknown> {
  if (typeof value !== "object" || value === null || Array.isArray(value)) refuse(field, "an object", value);
  return value as Record<string, unknown>;
}

/** An array or a typed array, with each item checked. Holes count as missing items. */
export function asList<Item>(
  value: unknown,
  field: string,
  asItem: (item: unknown, field: string) => Item,
  length?: number,
): Item[] {
  const isTypedArray = ArrayBuffer.isView(value) && !(value instanceof DataView);
  if (!Array.isArray(value) && !isTypedArray) refuse(field, "a list", value);
  const list = value as ArrayLike<unknown>;
  if (length !== undefined && list.length !== length) refuse(field, `a list of ${length}`, value);
  const items: Item[] = [];
  for (let i = 0; i < list.length; i++) items.push(asItem(list[i], `${field}[${i}]`));
  return items;
}

export function asText(value: unknown, field: string): string {
  return typeof value === "string" ? value : refuse(field, "text", value);
}

export function asFinite(value: unknown, field: string): number {
  return typeof value === "number" && Number.isFinite(value)
    ? value
    : refuse(field, "a finite number", value);
}

export function asInteger(value: unknown, field: string): number {
  if (typeof value !== "number" || !Number.isInteger(value)) refuse(field, "a whole number", value);
  return Math.max(-MAX_COUNT, Math.min(value, MAX_COUNT));
}

export function asCount(value: unknown, field: string): number {
  const count = asInteger(value, field);
  return count >= 0 ? count : refuse(field, "0 or more", value);
}

/** A count, or Infinity. */
export function asMaximum(value: unknown, field: string): number {
  return value === Infinity ? MAX_COUNT : asCount(value, field);
}

/** Rows or columns. The core checks that they lie in the table. */
export function asIndices(value: unknown, field: string): number[] {
  return asList(value, field, asCount);
}

export function asPair(value: unknown, field: string): Pair {
  return asList(value, field, asCount, 2) as Pair;
}

/** Row, column, row, column, and so on. */
export function asFlatPairs(value: unknown, field: string): number[] {
  return asList(value, field, asPair).flat();
}
