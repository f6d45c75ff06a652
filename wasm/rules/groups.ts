/** A load on the total of some columns. */
import { asCount, asIndices, asList, asMaximum, asObject, asText } from "../checks/arguments";
import type { Group } from "../types";
import { outsideLoad, range, type Rule } from "./rule";

function asGroup(value: unknown, field: string): Required<Group> {
  const { name, columns, min = 0, max } = asObject(value, field);
  return {
    name: asText(name, `${field}.name`),
    columns: asIndices(columns, `${field}.columns`),
    min: asCount(min, `${field}.min`),
    max: asMaximum(max, `${field}.max`),
  };
}

export const groups: Rule<Required<Group>[]> = {
  encode: (value = [], field) => asList(value, field, asGroup),
  describe(problem, index) {
    const { name, min = 0, max } = problem.groups![index]!;
    return { rule: `the group ${name} takes ${range({ min, max })}`, cure: `loosen the limits on ${name}` };
  },
  describeBroken(problem, { index, pairs }) {
    const { name, min = 0, max } = problem.groups![index]!;
    return { kind: "group", group: index, message: outsideLoad(`The group ${name}`, pairs, { min, max }) };
  },
};
