/** Sets of columns, of which a row takes all or none. */
import { asIndices, asList } from "../checks/arguments";
import { listedColumns, rowName } from "../wording/names";
import type { Problem } from "../types";
import type { Rule } from "./rule";

const members = (problem: Problem, index: number) => listedColumns(problem, problem.bundles![index]!);

export const bundles: Rule<number[][]> = {
  encode: (value = [], field) => asList(value, field, asIndices),
  describe: (problem, index) => ({
    rule: `${members(problem, index)} are taken together`,
    cure: `let ${members(problem, index)} be taken separately`,
  }),
  describeBroken: (problem, { row, index, pairs }) => ({
    kind: "bundle",
    row,
    index,
    message: `${rowName(problem, row)} has only ${pairs} of ${members(problem, index)}, which are taken together.`,
  }),
};
