import type { Result, Solution } from "../../wasm/types";
import { MEGABYTE } from "../tables/common/limits";
import type { Reading } from "../tables/types";
import { say } from "./messages";
import { printableJson, tell } from "./terminal";

const HUGE_MEGABYTES = 100;

type Listed = Omit<Result, "solutions"> & { solutions: Omit<Solution, "pairs">[] };

export const withoutPairs = (result: Result): Listed => ({
  ...result,
  solutions: result.solutions.map(({ counts, cumulative, proved }) => ({ counts, cumulative, proved })),
});

/** All solutions have as many pairs as the first. */
export function warnIfHuge({ solutions }: Result): void {
  const megabytes = (solutions.length * JSON.stringify(solutions[0] ?? "").length) / MEGABYTE;
  if (megabytes >= HUGE_MEGABYTES)
    tell(`CHECK: ${say("output-huge", { size: Math.round(megabytes) })} [--no-pairs]`);
}

function* list<T>(items: T[], plain: (item: T) => unknown): Generator<string> {
  yield "[";
  for (const [index, item] of items.entries()) yield `${index > 0 ? "," : ""}${printableJson(plain(item))}`;
  yield "]";
}

/** An object's fields, left open for more. */
const opened = (fields: object): string => `${printableJson(fields).slice(0, -1)},`;

/** `{ problem, notices, settings, result }` in pieces, since the whole may be longer than a string can be. */
export function* jsonPieces(
  { problem, notices, settings }: Reading,
  result: Listed,
  extra: object,
): Generator<string> {
  const { ratings, ...rules } = problem;
  const { solutions, ...outcome } = result;
  yield `{"problem":${opened(rules)}"ratings":`;
  yield* list(ratings, (row) => Array.from(row));
  yield `},${opened({ notices, settings, ...extra }).slice(1)}"result":${opened(outcome)}"solutions":`;
  yield* list(solutions, (solution) => solution);
  yield "}}\n";
}
