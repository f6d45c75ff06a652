/** Sets of columns, of which a row takes at most one. */
import { asIndices, asList, asObject, asText } from "../checks/arguments";
import { listedColumns, rowName } from "../wording/names";
import type { Problem } from "../types";
import type { Rule } from "./rule";

function asClash(value: unknown, field: string): number[] {
  const { name = "", columns } = asObject(value, field);
  asText(name, `${field}.name`);
  return asIndices(columns, `${field}.columns`);
}

function members(problem: Problem, index: number): string {
  const { name, columns } = problem.clashes![index]!;
  return name ? `${name} (${listedColumns(problem, columns)})` : listedColumns(problem, columns);
}

export const clashes: Rule<number[][]> = {
  encode: (value = [], field) => asList(value, field, asClash),
  describe: (problem, index) => ({
    rule: `nobody takes two of ${members(problem, index)}`,
    cure: `let people take more than one of ${members(problem, index)}`,
  }),
  describeBroken: (problem, { row, index, pairs }) => ({
    kind: "clash",
    row,
    index,
    message: `${rowName(problem, row)} has ${pairs} of ${members(problem, index)}, but can take only one.`,
  }),
};
