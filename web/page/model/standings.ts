/** How each person and each option fares in one assignment. */
import { FORBIDDEN } from "../../../wasm/levels";
import type { Pair } from "../../../wasm/types";
import { areBids } from "../../tables/common/wording";
import { silentRows } from "../../tables/outcome/silent";
import { scheduleOf } from "../../tables/sessions/schedule";
import { loadOf } from "./edit-rules";
import { partnersOf, type Partner } from "./pairs";
import { comparePoints } from "./points";
import type { Data, Table } from "./work";

export interface PersonStanding {
  row: number;
  group: "answered" | "silent" | "out";
  partners: Partner[];
  /** Pairs at each level. */
  counts: number[];
  /** Greater is worse, compared from the left: places missing, pairs at each level from the worst, and fewer at the best. */
  hardship: number[];
}

/** The worst served first. */
export function peopleStandings({ problem, source }: Data, pairs: Pair[]): PersonStanding[] {
  const silent = silentRows(problem);
  const people = partnersOf(problem, pairs, "rows").map((partners, row): PersonStanding => {
    const { max } = loadOf(problem, "rows", row);
    const counts = problem.levels.map(() => 0);
    for (const { level } of partners) counts[level - 1]!++;
    // A reviewer with fewer papers is not worse off.
    const wanted = areBids(source) ? 0 : Number.isFinite(max) ? max : 1;
    const hardship = [Math.max(0, wanted - partners.length), ...counts.slice(1).reverse(), -counts[0]!];
    return {
      row,
      group: max === 0 ? "out" : silent.has(row) ? "silent" : "answered",
      partners,
      counts,
      hardship,
    };
  });
  return people.sort((a, b) => comparePoints(a.hardship, b.hardship));
}

/** The best rated of what a person may have and has not. Another session of an option that they have is not missed. */
export function bestMissed(table: Table, pairs: Pair[], row: number): number | undefined {
  const { sessions } = scheduleOf(table);
  const has = new Set(pairs.flatMap(([other, column]) => (other === row ? sessions[column]!.option : [])));
  const ratings = table.ratings[row]!;
  return [...ratings.keys()]
    .filter((column) => ratings[column] !== FORBIDDEN && !has.has(sessions[column]!.option))
    .sort((a, b) => ratings[a]! - ratings[b]!)[0];
}

export interface OptionStanding {
  column: number;
  partners: Partner[];
  /** How many of those taking part gave it each level. */
  demand: number[];
  /** How many gave it the best level, and have none of its sessions. */
  missed: number;
  isClosed: boolean;
}

/** With slots, one for each session. */
export function optionStandings(table: Table, pairs: Pair[]): OptionStanding[] {
  const partners = partnersOf(table, pairs, "columns");
  const demands = table.columns.map(() => table.levels.map(() => 0));
  const inPlay = [...table.rows.keys()].filter((row) => loadOf(table, "rows", row).max > 0);
  for (const row of inPlay) {
    table.ratings[row]!.forEach((level, column) => {
      if (level !== FORBIDDEN) demands[column]![level - 1]!++;
    });
  }
  const optional = new Set(table.optional);
  return scheduleOf(table).options.flatMap(({ columns }) => {
    const served = [...new Set(columns.flatMap((column) => partners[column]!.map(({ index }) => index)))];
    return columns.map((column) => ({
      column,
      partners: partners[column]!,
      demand: demands[column]!,
      missed: demands[column]![0]! - served.filter((row) => table.ratings[row]![column] === 1).length,
      isClosed: optional.has(column) && partners[column]!.length === 0,
    }));
  });
}
