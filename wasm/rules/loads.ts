/** How many pairs each row and each column takes. */
import { asCount, asList, asMaximum, asObject } from "../checks/arguments";
import { loadAt } from "../loads";
import { columnName, rowName } from "../wording/names";
import type { Load } from "../types";
import { outsideLoad, range, type Rule } from "./rule";

function asLoad(value: unknown, field: string): [min: number, max: number] {
  const { min = 0, max = 1 } = value === undefined ? {} : asObject(value, field);
  return [asCount(min, `${field}.min`), asMaximum(max, `${field}.max`)];
}

function asLoads(value: unknown, field: string, count: number): number[] {
  if (value === undefined) return [];
  if (Array.isArray(value)) return asList(value, field, asLoad, count).flat();
  const load = asLoad(value, field);
  return Array.from({ length: 2 * count }, (_, i) => load[i % 2]!);
}

function describeLoad(name: string, load: Required<Load>) {
  return { rule: `${name} takes ${range(load)}`, cure: `loosen the limits on ${name}` };
}

export const rowLoad: Rule<number[]> = {
  encode: (value, field, { rows }) => asLoads(value, field, rows),
  describe: (problem, row) => describeLoad(rowName(problem, row), loadAt(problem.rowLoad, row)),
  describeBroken: (problem, { row, pairs }) => ({
    kind: "rowLoad",
    row,
    message: outsideLoad(rowName(problem, row), pairs, loadAt(problem.rowLoad, row)),
  }),
};

export const columnLoad: Rule<number[]> = {
  encode: (value, field, { columns }) => asLoads(value, field, columns),
  describe(problem, column) {
    const { min, max } = loadAt(problem.columnLoad, column);
    // The minimum of an optional column is a rule of its own.
    return describeLoad(columnName(problem, column), {
      min: problem.optional?.includes(column) ? 0 : min,
      max,
    });
  },
  describeBroken: (problem, { column, pairs }) => ({
    kind: "columnLoad",
    column,
    message: outsideLoad(columnName(problem, column), pairs, loadAt(problem.columnLoad, column)),
  }),
};
