/** People who stay together: by a label that they share, or by naming each other. */
import { groupBy, highest } from "../common/collections";
import { optionKey } from "../common/text";
import { namesNobody } from "../vocabulary/rules";
import { cellsAs } from "./cells";
import { companyIn } from "./company";
import type { RuleReader } from "./reader";

/** A larger one is more likely a chain of wishes than a plan. */
export const LARGEST_LIKELY_TEAM = 8;

/** Sets that share someone become one. */
export function joinedTeams(sets: number[][]): number[][] {
  const teamOf = new Map<number, number[]>();
  for (const set of sets) {
    const parts = [...new Set(set.map((row) => teamOf.get(row) ?? [row]))].sort(
      (a, b) => b.length - a.length,
    );
    const [team = [], ...others] = parts;
    for (const row of others.flat()) team.push(row);
    for (const row of [...set, ...others.flat()]) teamOf.set(row, team);
  }
  return [...new Set(teamOf.values())]
    .map((team) => [...new Set(team)].sort((a, b) => a - b))
    .filter((team) => team.length > 1)
    .sort(([a], [b]) => a! - b!);
}

export const readTeams: RuleReader = (sheets, { rows }, journal) => {
  const labelled = cellsAs(rows, "team").filter(({ text }) => !namesNobody(text));
  const byLabel = groupBy(labelled, ({ column, text }) => `${column.heading}\n${optionKey(text)}`);
  const teams = joinedTeams([
    ...Array.from(byLabel.values(), (cells) => cells.map(({ index }) => index)),
    ...companyIn(sheets, rows, "together"),
  ]);
  const largest = highest(teams, (team) => team.length)?.map((row) => rows.entries[row]!.name);
  if (!largest) return {};
  const isLarge = largest.length > LARGEST_LIKELY_TEAM;
  journal[isLarge ? "warn" : "note"]("teams-found", { teams: teams.length, names: largest });
  return { teams };
};
