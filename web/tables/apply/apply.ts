/** Follows a mapping, and guesses nothing: it sees no settings and no hints. */
import { FORBIDDEN } from "../../../wasm/levels";
import type { Rules } from "../../../wasm/types";
import { blocksIn, mapped, type MappedSheet } from "../mapping/mapped-sheet";
import { BLANK, type Mapping, type Meanings } from "../mapping/mapping";
import type { Roster } from "../names/roster";
import { Speller } from "../names/speller";
import { readFurther, type Further } from "../rules/further-sheets";
import { readRules } from "../rules/read-rules";
import { pinnedSessions } from "../sessions/pins";
import { readPlan } from "../sessions/read-plan";
import { readSessions, type Sessions } from "../sessions/read-sessions";
import type { Reporter } from "../settings/journal";
import type { Sheet } from "../sheets/sheet";
import { loadInName } from "../vocabulary/loads";
import type { Answers } from "./answers";
import { settleBlanks } from "./blanks";
import { blankRatings, grownRatings, transposed, type Cast, type Draft } from "./draft";
import { readAnswers } from "./read-answers";

export interface Applied extends Cast {
  levels: string[];
  ratings: Uint8Array[];
  /** With slots, `columns` are their sessions. */
  options: Roster;
  /** All but the loads, which the rosters hold. */
  rules: Rules;
  /** How many wishes name each option, where people typed the names. */
  typed: number[] | undefined;
  /** How many people said nothing at all. */
  silent: number;
}

export interface Input {
  /** What holds the ratings. */
  place: string;
  sheets: Sheet[];
  /** Reads ratings that come from no sheet. */
  readDraft?: (speller: Speller) => Draft;
}

function rated(place: string, answers: Answers, { scale, levelOf }: Meanings, slots: string[]): Draft {
  const { rows, columns, combine } = answers;
  const ratingsFor = (wanted?: string): Uint8Array[] => {
    const ratings = blankRatings(place, rows.size, columns.size);
    answers.forEachWish((row, column, value, _place, slot = wanted) => {
      const [earlier, level] = [ratings[row]![column]!, levelOf.get(value) ?? BLANK];
      if (level === BLANK || (wanted !== undefined && slot !== wanted)) return;
      ratings[row]![column] = earlier === BLANK ? level : combine(earlier, level);
    });
    for (const [row, column] of answers.conflicts) ratings[row]![column] = FORBIDDEN;
    return ratings;
  };
  const blocks = slots.length > 0 ? new Map(slots.map((slot) => [slot, ratingsFor(slot)])) : undefined;
  return { rows, columns, ratings: ratingsFor(), blocks, scale };
}

function timesTyped({ ratings, columns }: Draft): number[] {
  const counts = Array<number>(columns.size).fill(0);
  for (const row of ratings) row.forEach((level, column) => level !== BLANK && counts[column]!++);
  return counts;
}

function readPlacesInNames({ columns }: Draft, journal: Reporter): void {
  const named = columns.entries.filter((entry, index) => {
    const load = entry.load ? undefined : loadInName(entry.name);
    if (load) columns.setLoad(index, load);
    return load;
  });
  if (named.length === 0) return;
  journal.note("places-from-names", { names: named.map(({ name }) => name) });
}

function draftOf(
  { place, readDraft }: Input,
  sheets: MappedSheet[],
  mapping: Mapping,
  speller: Speller,
  journal: Reporter,
): Draft {
  const draft =
    readDraft?.(speller) ??
    rated(place, readAnswers(sheets, mapping, speller, journal), mapping.meanings!, blocksIn(sheets));
  return mapping.transpose ? transposed(place, draft) : draft;
}

/** Without slots, each option is its own one session. */
function sessionsOf(place: string, draft: Draft, { rounds }: Mapping, journal: Reporter): Sessions {
  const plan = readPlan(draft, rounds, journal);
  if (plan) return readSessions(place, draft, plan, journal);
  const { columns } = draft;
  return {
    columns,
    ratings: grownRatings(place, draft),
    rules: {},
    runs: columns.entries.map((_, option) => [[option]]),
  };
}

/** What further sheets say of options, for their sessions. */
function furtherRules(
  { groups, pins }: Further,
  sessions: Sessions,
  people: Roster,
  journal: Reporter,
): Rules {
  const spread = groups.map((group) => ({
    ...group,
    columns: group.columns.flatMap((option) => sessions.runs[option]!.flat()),
  }));
  return {
    ...(groups.length > 0 && { groups: spread }),
    ...(pins.length > 0 && { pins: pinnedSessions(pins, sessions, people.names, journal) }),
  };
}

export function apply(input: Input, mapping: Mapping, journal: Reporter): Applied {
  const sheets = input.sheets.map((sheet, index) => mapped(sheet, mapping.sheets[index]!));
  const speller = new Speller(mapping.same);
  const draft = draftOf(input, sheets, mapping, speller, journal);
  const { rows, columns: options } = draft;
  const typed = options.isOpen ? timesTyped(draft) : undefined;
  const silent = draft.ratings.filter((row) => row.every((level) => level === BLANK)).length;
  readPlacesInNames(draft, journal);

  const further = readFurther(sheets, draft, journal);
  const sessions = sessionsOf(input.place, draft, mapping, journal);
  const { columns, ratings, runs } = sessions;
  for (const [row, option] of further.conflicts)
    for (const column of runs[option]!.flat()) ratings[row]![column] = FORBIDDEN;
  const rules = {
    ...furtherRules(further, sessions, rows, journal),
    ...sessions.rules,
    ...readRules(sheets, { rows, columns }, journal),
  };
  const levels = settleBlanks(input.place, { ...draft, ratings }, mapping.blank, journal);
  if (speller.unused.length > 0) journal.warn("merge-without-effect", { names: speller.unused });
  return { rows, columns, options, levels, ratings, rules, typed, silent };
}
