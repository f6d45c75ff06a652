/** Rows that are served first. */
import { asIndices, asList, asObject, refuse } from "../checks/arguments";
import { listedRows } from "../wording/names";
import type { Priority, Problem } from "../types";
import type { Rule } from "./rule";

const tier = (problem: Problem, index: number) =>
  `priority ${index + 1} (${listedRows(problem, problem.priority!.tiers[index]!)})`;

export const priority: Rule<Required<Priority>> = {
  encode(value = { tiers: [] }, field) {
    const { tiers, strict = false } = asObject(value, field);
    if (typeof strict !== "boolean") refuse(`${field}.strict`, "true or false", strict);
    return { tiers: asList(tiers, `${field}.tiers`, asIndices), strict };
  },
  describe: (problem, index) => ({
    rule: `${tier(problem, index)} is served in its turn`,
    cure: "let priority only settle ties",
  }),
  describeBroken: (problem, { index }) => ({
    kind: "priority",
    index,
    message: `Those with ${tier(problem, index)} could have more places, or better ones.`,
  }),
};
