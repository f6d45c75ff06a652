/** The counts of every solution, without their pairs. */
import type { Problem, Result, Solution } from "../../../wasm/types";
import { spreadsheetCsv } from "./csv";

export interface ListedFront {
  status: Result["status"];
  solutions: Omit<Solution, "pairs">[];
}

export function frontCsv({ levels }: Pick<Problem, "levels">, { status, solutions }: ListedFront): string {
  return spreadsheetCsv([
    ["Solution", ...levels, ...levels.map((level) => `${level} or better`), "List"],
    ...solutions.map(({ counts, cumulative }, index) => [index + 1, ...counts, ...cumulative, status]),
  ]);
}

export function frontJson(
  { levels }: Pick<Problem, "levels">,
  { status, solutions }: ListedFront,
  seed = 0,
): string {
  const listed = solutions.map(({ counts, cumulative, proved }) => ({ counts, cumulative, proved }));
  return `${JSON.stringify({ levels, status, seed, solutions: listed })}\n`;
}
