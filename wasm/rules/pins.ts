/** Pairs that must be used. */
import { asFlatPairs } from "../checks/arguments";
import { pairName } from "../wording/names";
import type { Rule } from "./rule";

export const pins: Rule<number[]> = {
  encode: (value = [], field) => asFlatPairs(value, field),
  describe(problem, index) {
    const pair = pairName(problem, problem.pins![index]!);
    return { rule: `${pair} is pinned`, cure: `unpin ${pair}` };
  },
  describeBroken: (problem, { row, column }) => ({
    kind: "pin",
    row,
    column,
    message: `${pairName(problem, [row, column])} is pinned, but missing.`,
  }),
};
