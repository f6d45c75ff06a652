/** An allocation that was announced, as a rule of the problem. */
import type { Keep } from "../../wasm/types";
import { readAllocation } from "../index";
import type { Reading } from "../tables/types";
import type { Request } from "./arguments";
import { load } from "./files";
import { UsageError } from "./usage-error";

/** A project file may hold one already. A choice that it saved was made under other rules, and goes. */
export async function withKeep(reading: Reading, { keep: path, extraMoves }: Request): Promise<Reading> {
  if (path === undefined && extraMoves === undefined) return reading;
  const { problem, source, notices, decision } = reading;
  const read =
    path === undefined ? undefined : readAllocation(await load(path), problem, source, { skipUnknown: true });
  const pairs = read?.pairs ?? problem.keep?.pairs;
  if (!pairs) throw new UsageError("moves-need-an-allocation");
  const keep: Keep = {
    pairs: [...new Map(pairs.map((pair) => [String(pair), pair])).values()],
    ...(extraMoves && { extra: extraMoves }),
  };
  return {
    ...reading,
    problem: { ...problem, keep },
    notices: [...notices, ...(read?.notices ?? [])],
    ...(decision && { decision: { ...decision, chosen: undefined } }),
  };
}
