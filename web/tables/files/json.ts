/** JSON arrays and objects as rows of cells. */
import { distinct, isRecord } from "../common/collections";
import { refuse } from "../common/input-error";
import { checkSize } from "../common/limits";
import { tidy } from "../common/text";
import type { Reporter } from "../settings/journal";
import { makeSheet, numberedRows, type Sheet } from "../sheets/sheet";

/** Undefined for text that is not a JSON array or object. */
export function parseJson(name: string, text: string): unknown {
  if (!/^\s*[[{]/.test(text)) return undefined;
  try {
    return JSON.parse(text);
  } catch (error) {
    if (!/^\s*(?:\[\s*)?\{\s*"/.test(text)) return undefined;
    refuse("json-invalid", { file: name, reason: (error as Error).message });
  }
}

function cellText(value: unknown): string {
  if (typeof value === "string") return value;
  if (typeof value === "number" || typeof value === "boolean") return String(value);
  if (!Array.isArray(value)) return isRecord(value) ? "{…}" : "";
  return value.map((item) => (Array.isArray(item) ? "[…]" : cellText(item))).join(";");
}

function withHeadings(name: string, records: Record<string, unknown>[]): string[][] {
  const keys = distinct(records.flatMap((record) => Object.keys(record)));
  checkSize(name, records.length, keys.length);
  const cellsOf = (record: Record<string, unknown>): string[] =>
    keys.map((key) => (Object.hasOwn(record, key) ? cellText(record[key]) : ""));
  return [keys, ...records.map(cellsOf)];
}

const isList = (value: unknown): value is unknown[] => Array.isArray(value);

function jsonRows(name: string, value: unknown): string[][] {
  const items: unknown[] = Object.values(value ?? {});
  let rows: string[][];
  if (items.every(isList)) rows = items.map((row) => row.map(cellText));
  else if (items.every(isRecord)) rows = withHeadings(name, items);
  else if (isRecord(value)) rows = items.map((item) => [cellText(item)]);
  else refuse("json-not-rows", { file: name });
  if (!isRecord(value)) return rows;

  const names = Object.keys(value);
  if (rows.length > names.length) names.unshift("Name");
  return rows.map((row, index) => [names[index] ?? "", ...row]);
}

const isNested = (value: unknown): value is unknown[] | Record<string, unknown> =>
  isList(value) || isRecord(value);

/** Rows or records, listed or keyed by name. */
function isTable(value: unknown): boolean {
  const items = isNested(value) ? Object.values(value) : [];
  return items.length > (isList(value) ? 0 : 1) && items.every(isNested);
}

const MOST_TABLES = 12;

/** An object that holds tables, such as an API's answer, gives a sheet for each of them and for each list. */
export function jsonSheets(name: string, value: unknown, journal: Reporter): Sheet[] {
  const entries = isRecord(value) ? Object.entries(value) : [];
  const parts = entries.filter(([, item]) => isNested(item));
  if (parts.length > MOST_TABLES || !parts.some(([, item]) => isTable(item))) {
    return [makeSheet(name, numberedRows(jsonRows(name, value)))];
  }
  const single = entries.filter(([, item]) => !isNested(item)).map(([key]) => tidy(key));
  if (single.length > 0) journal.note("json-values-left-out", { file: name, keys: single });
  return parts.map(([key, item]) => {
    const rows = isList(item) && !isTable(item) ? item.map((cell) => [cellText(cell)]) : jsonRows(name, item);
    return makeSheet(parts.length > 1 ? `${name}, sheet ${tidy(key)}` : name, numberedRows(rows));
  });
}
