/** How each rule follows when people or options come and go. A field of `Rules` without an entry here does not compile. */
import type { Load, Pair, RuleField, Rules } from "../../../wasm/types";

type Side = "rows" | "columns";

/** What happens on one side of the table. */
export interface Renumbering {
  side: Side;
  /** None for one that goes, and several for a column that becomes the sessions of an option. */
  newIndices: (old: number) => number[];
  /** Who takes its pairs, if anyone does. */
  heirOf: (old: number) => number | undefined;
  /** Of one that joins at the end. */
  newLoad?: (loads: Load[]) => Load;
}

const kept = (indices: number[], side: Side, change: Renumbering): number[] =>
  side === change.side ? indices.flatMap((index) => change.newIndices(index)) : indices;

const keptSets = (sets: number[][], side: Side, change: Renumbering): number[][] =>
  sets.map((set) => kept(set, side, change)).filter((set) => set.length > 0);

const withKeptColumns = <T extends { columns: number[] }>(entries: T[], change: Renumbering): T[] =>
  entries.map((entry) => ({ ...entry, columns: kept(entry.columns, "columns", change) }));

function keptPairs(pairs: Pair[], { side, heirOf }: Renumbering): Pair[] {
  const end = side === "rows" ? 0 : 1;
  const moved = pairs.flatMap((pair) => {
    const index = heirOf(pair[end]);
    return index === undefined ? [] : [pair.with(end, index) as Pair];
  });
  return [...new Map(moved.map((pair) => [String(pair), pair])).values()];
}

function keptLoads(loads: Load | Load[], side: Side, change: Renumbering): Load | Load[] {
  if (side !== change.side || !Array.isArray(loads)) return loads;
  const staying: Load[] = [];
  loads.forEach((load, old) => change.newIndices(old).forEach((index) => (staying[index] = load)));
  return change.newLoad ? [...staying, change.newLoad(staying)] : staying;
}

type Followers = {
  [Name in RuleField]: (rule: Required<Rules>[Name], change: Renumbering) => Required<Rules>[Name];
};

const FOLLOWERS: Followers = {
  rowLoad: (loads, change) => keptLoads(loads, "rows", change),
  columnLoad: (loads, change) => keptLoads(loads, "columns", change),
  groups: withKeptColumns,
  pins: keptPairs,
  optional: (columns, change) => kept(columns, "columns", change),
  slots: withKeptColumns,
  clashes: withKeptColumns,
  bundles: (bundles, change) => keptSets(bundles, "columns", change),
  teams: (teams, change) => keptSets(teams, "rows", change),
  quotas: (quotas, change) =>
    quotas.map(({ rows, columns, ...quota }) => ({
      ...quota,
      rows: kept(rows, "rows", change),
      ...(columns && { columns: kept(columns, "columns", change) }),
    })),
  keep: (keep, change) => ({ ...keep, pairs: keptPairs(keep.pairs, change) }),
  priority: (priority, change) => ({ ...priority, tiers: keptSets(priority.tiers, "rows", change) }),
};

const followed = <Name extends RuleField>(name: Name, rule: Required<Rules>[Name], change: Renumbering) =>
  FOLLOWERS[name](rule, change);

export const renumberedRules = (rules: Rules, change: Renumbering): Rules =>
  Object.fromEntries(
    (Object.keys(FOLLOWERS) as RuleField[]).flatMap((name) => {
      const rule = rules[name];
      return rule ? [[name, followed(name, rule, change)]] : [];
    }),
  );
