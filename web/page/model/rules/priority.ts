/** Who is served first, and who next. */
import { noFewerThan } from "../finder";
import type { Data } from "../work";
import type { RuleModel } from "./rule";
import { rowsOf, whoIs } from "./who";

function tiersWithout({ problem }: Data, rows: number[]): number[][] {
  const leaves = new Set(rows);
  return (problem.priority?.tiers ?? []).map((tier) => tier.filter((row) => !leaves.has(row)));
}

function withTiers({ problem, source }: Data, all: number[][], strict: boolean | undefined): Data {
  const tiers = all.filter((tier) => tier.length > 0);
  return {
    problem: { ...problem, priority: tiers.length > 0 ? { tiers, ...(strict && { strict }) } : undefined },
    source,
  };
}

export const priority: RuleModel<"priority"> = {
  stated(data) {
    const { tiers = [], strict = false } = data.problem.priority ?? {};
    return tiers.map((tier, at) => ({ kind: "priority", who: whoIs(tier, data), turn: at + 1, strict }));
  },
  add(data, { who, turn, strict }, find) {
    const rows = noFewerThan(1, rowsOf(who, data, find));
    return withTiers(data, tiersWithout(data, rows).toSpliced(turn - 1, 0, rows), strict);
  },
  remove: (data, { who }, find) =>
    withTiers(data, tiersWithout(data, rowsOf(who, data, find)), data.problem.priority?.strict),
};
