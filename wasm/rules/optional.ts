/** Columns that take nobody, or else at least their minimum. */
import { asIndices } from "../checks/arguments";
import { loadAt } from "../loads";
import { columnName } from "../wording/names";
import { counted } from "../wording/phrases";
import type { Problem } from "../types";
import type { Rule } from "./rule";

const runsOnly = (problem: Problem, column: number) =>
  `runs only with ${loadAt(problem.columnLoad, column).min} or more`;

export const optional: Rule<number[]> = {
  encode: (value = [], field) => asIndices(value, field),
  describe: (problem, column) => ({
    rule: `${columnName(problem, column)} ${runsOnly(problem, column)}`,
    cure: `let ${columnName(problem, column)} run with fewer`,
  }),
  describeBroken: (problem, { column, pairs }) => ({
    kind: "optional",
    column,
    message: `${columnName(problem, column)} is assigned ${counted(pairs, "time")}, but ${runsOnly(problem, column)}.`,
  }),
};
