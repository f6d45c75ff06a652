import type { Use } from "../../mapping/mapping";
import type { Doubt } from "../doubt";

/** The columns that seem to give rules, by index. */
export interface RuleGuess {
  uses: [number, Use][];
  doubts: Doubt[];
}

export const NO_RULE: RuleGuess = { uses: [], doubts: [] };

export const allOf = (guesses: RuleGuess[]): RuleGuess => ({
  uses: guesses.flatMap(({ uses }) => uses),
  doubts: guesses.flatMap(({ doubts }) => doubts),
});

/** A column that stays a detail, though it looks like a rule. */
export const onlyDoubt = (...doubt: Doubt): RuleGuess => ({ uses: [], doubts: [doubt] });
