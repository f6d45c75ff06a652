/** Times of the day, in each of which a row takes at most one column. */
import { asIndices, asList, asObject, asText } from "../checks/arguments";
import { rowName } from "../wording/names";
import type { Rule } from "./rule";

function asSlot(value: unknown, field: string): number[] {
  const { name, columns } = asObject(value, field);
  asText(name, `${field}.name`);
  return asIndices(columns, `${field}.columns`);
}

export const slots: Rule<number[][]> = {
  encode: (value = [], field) => asList(value, field, asSlot),
  describe(problem, index) {
    const { name } = problem.slots![index]!;
    return {
      rule: `nobody takes two options in ${name}`,
      cure: `let people take more than one option in ${name}`,
    };
  },
  describeBroken: (problem, { row, index, pairs }) => ({
    kind: "slot",
    row,
    index,
    message: `${rowName(problem, row)} has ${pairs} options in ${problem.slots![index]!.name}, but can take only one.`,
  }),
};
