/** How many pairs each person and option takes, where neither the files nor the settings say. */
import { FORBIDDEN } from "../../../wasm/levels";
import { best } from "../../../wasm/index";
import { loadAt } from "../../../wasm/loads";
import type { Load, Problem } from "../../../wasm/types";
import { largest } from "../common/collections";
import type { Message } from "../messages";
import type { UsualLoad } from "../messages/rules";
import type { Journal } from "../settings/journal";
import type { Roster } from "../names/roster";
import type { Noun, Source } from "../types";

const REVIEWS_PER_PAPER = 3;

type ByteProblem = Omit<Problem, "ratings"> & { ratings: Uint8Array[] };
type Loads = Load | Load[];
type Sides = Pick<Problem, "rowLoad" | "columnLoad">;

/** One side of the problem, with the loads that the files gave it. */
interface Side {
  field: keyof Sides;
  setting: "perRow" | "capacity";
  roster: Roster;
  noun: Noun;
}

/** The user's load for all, or else those of the files, with `usual` where they are silent. */
function loadsOf({ setting, roster }: Side, usual: Load, journal: Journal): Loads {
  const given = journal.given[setting];
  if (given) return given;
  if (!roster.entries.some(({ load }) => load)) return usual;
  return roster.entries.map(({ load }) =>
    load ? { max: Math.max(usual.max ?? 1, load.min ?? 0), ...load } : usual,
  );
}

const isOpen = ({ setting, roster }: Side, journal: Journal): boolean =>
  !journal.given[setting] && roster.entries.some(({ load }) => load?.max === undefined);

/** Counts the pairs of the largest assignment, or gives -1 if there is none. It goes by the rules that need no search. */
function pairCounter(problem: ByteProblem): (loads: Sides) => Promise<number> {
  const ratings = problem.ratings.map((row) => row.map((level) => Math.min(level, 1)));
  const { groups, pins, slots } = problem;
  return async (loads) => {
    const { solutions } = await best(
      { levels: ["Allowed"], ratings, groups, pins, slots, ...loads },
      { kind: "greedy" },
    );
    return solutions[0]?.cumulative[0] ?? -1;
  };
}

/** The smallest number from `least` that passes a test which `most` is known to pass. */
async function smallest(
  least: number,
  most: number,
  passes: (n: number) => Promise<boolean>,
): Promise<number> {
  // The first guess is nearly always right, so it is tried before halving.
  for (let guess = least; least < most; guess = Math.floor((least + most) / 2)) {
    if (await passes(guess)) most = guess;
    else least = guess + 1;
  }
  return most;
}

/** The smallest equal load on one side that gives the other side all that it can get. */
async function smallestLoad(
  problem: ByteProblem,
  giver: Side,
  taker: Side,
  wanted: Loads,
  journal: Journal,
): Promise<number> {
  const [givers, takers] = [giver.roster.size, taker.roster.size];
  const demand = taker.roster.entries.reduce(
    (sum, _, index) => sum + Math.min(givers, loadAt(wanted, index).max),
    0,
  );
  const even = (pairs: number): number => Math.max(1, Math.ceil(pairs / givers));
  const isPartlyGiven = giver.roster.entries.some(({ load }) => load);
  const isFree =
    !isPartlyGiven &&
    !problem.groups &&
    !problem.pins &&
    !problem.slots &&
    !Array.isArray(wanted) &&
    !problem.ratings.some((row) => row.includes(FORBIDDEN));
  if (isFree) return even(demand);

  const countPairs = pairCounter(problem);
  const pairsAt = (max: number): Promise<number> =>
    countPairs({ [taker.field]: wanted, [giver.field]: loadsOf(giver, { max }, journal) });
  const most = await pairsAt(takers);
  if (most < 0) return even(demand);
  return smallest(isPartlyGiven ? 1 : even(most), takers, async (max) => (await pairsAt(max)) === most);
}

/** The fullest option, when each team in turn, the largest first, goes to the emptiest of a slot. */
function roomForTeams({ teams = [], slots, ratings }: ByteProblem): number {
  const options = Math.min(
    ...(slots ?? [{ columns: ratings[0]! }]).map(({ columns }) => columns.length || Infinity),
  );
  const sizes = Array<number>(Math.min(options, teams.length)).fill(0);
  for (const { length } of teams.toSorted((a, b) => b.length - a.length))
    sizes[sizes.indexOf(Math.min(...sizes))]! += length;
  return largest(sizes);
}

/** `explain` says why the usual load is what it is. */
function report(side: Side, usual: Load, explain: (load: UsualLoad) => Message, journal: Journal): void {
  const { setting, roster, noun } = side;
  const described = ({ min = 0, max = 1 }: Load): UsualLoad => ({
    setting,
    noun,
    min,
    ...(max < Infinity && { max }),
  });
  const missing = roster.entries.filter((entry) => entry.load?.max === undefined).map(({ name }) => name);
  if (journal.given[setting]) {
    const load = described(journal.settle(setting, usual));
    if (missing.length < roster.size) journal.note("load-given", load);
  } else if (missing.length === roster.size) {
    journal.note(...explain(described(journal.settle(setting, usual))));
  } else if (missing.length > 0) {
    journal.warn("load-missing", { ...described(usual), names: missing });
  }
}

/** Three reviews a paper; no minimum if conflicts leave some paper fewer reviewers than that. */
function reviewsPerPaper({ ratings }: ByteProblem, papers: number): Load {
  const reviewers = new Uint32Array(papers);
  for (const row of ratings) {
    for (let paper = 0; paper < papers; paper++) if (row[paper] !== FORBIDDEN) reviewers[paper]!++;
  }
  const max = REVIEWS_PER_PAPER;
  return reviewers.every((n) => n >= max) ? { min: max, max } : { max };
}

export async function settleLoads(
  problem: ByteProblem,
  { rows, columns, source, bids }: { rows: Roster; columns: Roster; source: Source; bids: boolean },
  journal: Journal,
): Promise<Sides> {
  const people: Side = { field: "rowLoad", setting: "perRow", roster: rows, noun: source.rowNoun };
  const options: Side = {
    field: "columnLoad",
    setting: "capacity",
    roster: columns,
    noun: source.columnNoun,
  };
  const [taker, giver] = bids ? [options, people] : [people, options];

  const { slots = [] } = problem;
  const usual = bids ? reviewsPerPaper(problem, columns.size) : { max: slots.length || 1 };
  const wanted = loadsOf(taker, usual, journal);
  // People with loads of their own are placed once they have their minimum, or one option in each slot.
  const needed =
    !bids && Array.isArray(wanted)
      ? wanted.map((load) => ({
          ...load,
          max: Math.min(load.max ?? 1, Math.max(slots.length || 1, load.min ?? 0)),
        }))
      : wanted;
  const least = isOpen(giver, journal) ? await smallestLoad(problem, giver, taker, needed, journal) : 1;
  const max = bids ? least : Math.max(least, roomForTeams(problem));

  const isRough = (problem.teams ?? problem.quotas ?? problem.clashes ?? problem.bundles) !== undefined;
  const aim = bids ? "load-covers-papers" : "load-places-everyone";
  const filled = bids ? [] : slots.map(({ name }) => name);
  const explainUsual = (load: UsualLoad): Message =>
    filled.length > 0 ? ["load-by-slots", { ...load, slots: filled }] : ["load-usual", load];
  report(taker, usual, explainUsual, journal);
  report(giver, { max }, (load) => [isRough ? "load-rough" : aim, load], journal);
  return { [taker.field]: wanted, [giver.field]: loadsOf(giver, { max }, journal) };
}
