/** From a draft with a column for each option to one with a column for each session. */
import type { Rules } from "../../../wasm/types";
import { blankRatings, type Draft } from "../apply/draft";
import { distinct, groupBy } from "../common/collections";
import { carriedColumns } from "../mapping/mapped-sheet";
import { BLANK } from "../mapping/mapping";
import { Roster } from "../names/roster";
import { describeEntry } from "../rules/registers";
import type { Reporter } from "../settings/journal";
import { spreadOf, type Spread } from "./plan";
import { isWished, type ReadPlan } from "./read-plan";
import { sessionName } from "./schedule";

export interface Sessions extends Pick<Draft, "columns" | "ratings"> {
  rules: Rules;
  /** Each option's runs, as columns. */
  runs: number[][][];
}

/** A session has what is said of its option, but the lines that name its slot come first. */
function sessionRoster(options: Roster, plan: ReadPlan, { sessions }: Spread): Roster {
  const roster = new Roster();
  const linesOf = groupBy(options.lines, ({ index }) => index);
  const offersOf = groupBy(plan.offers, ({ line }) => line.index);
  const [details, timed] = [options.details, new Set(plan.offers.map(({ line }) => line))];
  for (const { option, slot } of sessions) {
    const { name, load = {} } = options.entries[option]!;
    const index = roster.add(sessionName(name, plan.slots[slot!]!));
    const offers = (offersOf.get(option) ?? []).filter(({ slots }) => slots.includes(plan.slots[slot!]!));
    const own = distinct(offers.map(({ line }) => line));
    const general = (linesOf.get(option) ?? []).filter((line) => !timed.has(line));
    roster.lines.push(...[...general, ...own].map((line) => ({ ...line, index })));

    roster.setLoad(index, load);
    for (const [from, lines] of groupBy(own, (line) => line.from))
      describeEntry(
        roster,
        index,
        from,
        lines.map(({ row }) => row),
      );
    for (const offer of offers) roster.setLoad(index, offer.load ?? {});
    if (plan.unoffered.has(option)) roster.setLoad(index, { min: 0, max: 0 });
    const told = new Set(own.flatMap(({ from }) => carriedColumns(from).map(({ heading }) => heading)));
    for (const { heading, values } of details)
      if (!told.has(heading)) roster.setDetail(index, heading, values[option]!);
  }
  return roster;
}

/** Someone who wished for a whole day in one of its slots wished for it in all. */
function sessionRatings(
  place: string,
  draft: Draft,
  { blocks }: ReadPlan,
  { sessions, rules }: Spread,
): Uint8Array[] {
  const ratings = blankRatings(place, draft.rows.size, sessions.length);
  ratings.forEach((levels, row) => {
    sessions.forEach(({ option, slot }, column) => {
      levels[column] = (blocks[slot!] ?? draft.ratings)[row]?.[option] ?? BLANK;
    });
    for (const bundle of rules.bundles ?? []) {
      const best = Math.min(...bundle.map((column) => levels[column]!));
      for (const column of bundle) if (levels[column] === BLANK) levels[column] = best;
    }
  });
  return ratings;
}

function pointOutMistimed({ columns }: Draft, { slots, runs, blocks }: ReadPlan, journal: Reporter): void {
  const mistimed = slots.flatMap((name, slot) =>
    columns.names
      .filter(
        (_, option) =>
          !runs[option]!.flat().includes(slot) && blocks[slot]?.some((levels) => isWished(levels[option])),
      )
      .map((option) => sessionName(option, name)),
  );
  if (mistimed.length > 0) journal.warn("chosen-but-not-offered", { names: mistimed });
}

export function readSessions(place: string, draft: Draft, plan: ReadPlan, journal: Reporter): Sessions {
  const spread = spreadOf(plan);
  pointOutMistimed(draft, plan, journal);
  return {
    ratings: sessionRatings(place, draft, plan, spread),
    columns: sessionRoster(draft.columns, plan, spread),
    rules: spread.rules,
    runs: spread.runs,
  };
}
