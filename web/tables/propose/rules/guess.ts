import { quotedList } from "../../common/wording";
import type { Use } from "../../mapping/mapping";
import type { Column } from "../../sheets/frame";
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

/** `finding` completes a sentence that begins with the columns' names. */
export const doubtOn = (columns: Column[], finding: string): Doubt[] => [
  [
    `${columns.length > 1 ? "Columns" : "Column"} ${quotedList(columns.map(({ label }) => label))} ${finding}`,
    "roles",
  ],
];
