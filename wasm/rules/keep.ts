/** An allocation that was announced. */
import { asFlatPairs, asMaximum, asObject } from "../checks/arguments";
import { counted } from "../wording/phrases";
import type { Rule } from "./rule";

export const keep: Rule<{ pairs: number[]; extra: number }> = {
  encode(value = { pairs: [] }, field) {
    const { pairs, extra = 0 } = asObject(value, field);
    return { pairs: asFlatPairs(pairs, `${field}.pairs`), extra: asMaximum(extra, `${field}.extra`) };
  },
  describe: () => ({ rule: "announced places are kept", cure: "allow more moves" }),
  describeBroken: (_, { pairs, needed }) => ({
    kind: "keep",
    message: `The allocation keeps ${counted(pairs, "announced place")}, but must keep ${needed}.`,
  }),
};
