/** How many of some rows each column takes. */
import { asCount, asIndices, asList, asMaximum, asObject, asText } from "../checks/arguments";
import { columnName, listedColumns } from "../wording/names";
import type { Quota } from "../types";
import { missedLimit, range, type Rule } from "./rule";

function asQuota(value: unknown, field: string): Quota {
  const { name, rows, columns, min = 0, max = Infinity } = asObject(value, field);
  return {
    name: asText(name, `${field}.name`),
    rows: asIndices(rows, `${field}.rows`),
    columns: columns === undefined ? undefined : asIndices(columns, `${field}.columns`),
    min: asCount(min, `${field}.min`),
    max: asMaximum(max, `${field}.max`),
  };
}

export const quotas: Rule<Quota[]> = {
  encode: (value = [], field) => asList(value, field, asQuota),
  describe(problem, index) {
    const { name, columns, min = 0, max = Infinity } = problem.quotas![index]!;
    const where = columns
      ? `${columns.length > 1 ? "each of " : ""}${listedColumns(problem, columns)}`
      : "each option";
    return { rule: `${where} takes ${range({ min, max })} of ${name}`, cure: `loosen the quota for ${name}` };
  },
  describeBroken(problem, { column, index, pairs }) {
    const { name, min = 0, max = Infinity } = problem.quotas![index]!;
    const message = `${columnName(problem, column)} has ${pairs} of ${name}, but ${missedLimit(pairs, { min, max })}.`;
    return { kind: "quota", column, index, message };
  },
};
