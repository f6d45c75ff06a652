/** Sets of rows that take the same columns. */
import { asIndices, asList } from "../checks/arguments";
import { columnName, listedRows } from "../wording/names";
import type { Problem } from "../types";
import type { Rule } from "./rule";

const members = (problem: Problem, index: number) => listedRows(problem, problem.teams![index]!);

export const teams: Rule<number[][]> = {
  encode: (value = [], field) => asList(value, field, asIndices),
  describe: (problem, index) => ({
    rule: `${members(problem, index)} stay together`,
    cure: `split up ${members(problem, index)}`,
  }),
  describeBroken: (problem, { column, index, pairs }) => ({
    kind: "team",
    column,
    index,
    message: `${columnName(problem, column)} has only ${pairs} of ${members(problem, index)}, who stay together.`,
  }),
};
