/** The columns of a list of options that say when each is offered. */
import { distinct, groupBy, share, sum } from "../../common/collections";
import { isNumber, optionKey, plainWords } from "../../common/text";
import type { Use } from "../../mapping/mapping";
import { haveRanges, runsIn } from "../../sessions/offers";
import { textUnder } from "../../sheets/frame";
import { cellAt, type Row } from "../../sheets/sheet";
import { parseLoad } from "../../vocabulary/loads";
import { allSlotsIn, isSlotWord, namesSlot, speaksOfSlots } from "../../vocabulary/slots";
import { tickIn } from "../../vocabulary/ticks";
import { loadHintOf } from "../load-hints";
import { isNumeric, type ColumnProfile, type Profile } from "../profile";
import { NO_RULE, onlyDoubt, type RuleGuess } from "./guess";
import type { Surroundings } from "./options";
import { ownParts } from "./slot-names";

/** Where people take an option in each slot, each has places for this many of them. */
const LEAST_ROOM = 0.8;

/** The rows that each slot would have. */
type Timetable = Row[][];

const labelled = (columns: ColumnProfile[]) => ({ labels: columns.map(({ label }) => label) });

const holdsTicks = ({ sample }: ColumnProfile): boolean => sample.every((cell) => tickIn(cell) !== undefined);

/** Clubs that merely meet on different days have room for everybody only in all. */
function hasRoom(timetable: Timetable, { columns }: Profile, { people }: Surroundings): boolean {
  const max = columns.find((column) => loadHintOf(column) === "max" && parseLoad(column.sample[0] ?? ""));
  const placesIn = (rows: Row[]): number =>
    sum(rows.map((row) => parseLoad(cellAt(row, max!.index))?.max ?? 0));
  return (
    timetable.length > 1 &&
    timetable.every((rows) => (max ? placesIn(rows) >= LEAST_ROOM * people : rows.length > 1))
  );
}

const isBlock = (text: string, { blocks }: Surroundings): boolean =>
  blocks.some((block) => optionKey(block) === optionKey(text));

const isClass = (text: string, { details }: Surroundings): boolean =>
  details.some(({ values }) => values.includes(text));

/** Each is named by what its heading adds to the others. */
export function tickUses(columns: ColumnProfile[]): [number, Use][] {
  const headings = columns.map(({ heading, label }) => heading || label);
  const names = ownParts(headings) ?? headings;
  return columns.map(({ index }, at) => [index, { role: "slot", scope: names[at]! }]);
}

export const mayTickSlots = (column: ColumnProfile): boolean =>
  column.sample.every((cell) => tickIn(cell) !== undefined || parseLoad(cell));

function columnEach(columns: ColumnProfile[], profile: Profile, around: Surroundings): RuleGuess | undefined {
  const named = columns.filter(
    (column) => (namesSlot(column.heading) || isBlock(column.heading, around)) && mayTickSlots(column),
  );
  if (named.length > 1)
    return {
      uses: tickUses(named),
      doubts: around.blocks.length > 0 ? [] : [["columns-are-slots", labelled(named)]],
    };

  const ticked = columns.filter(
    (column) =>
      column.heading &&
      !column.hint &&
      column.sample.length > 0 &&
      holdsTicks(column) &&
      !isClass(column.heading, around),
  );
  const timetable = ticked.map(({ index }) => profile.rows.filter((row) => tickIn(cellAt(row, index))));
  const coversAll = new Set(timetable.flat()).size === profile.rows.length;
  const areSlots =
    coversAll && (ticked.length === around.blocks.length || hasRoom(timetable, profile, around));
  return areSlots && ticked.length > 1
    ? { uses: tickUses(ticked), doubts: [["columns-taken-for-slots", labelled(ticked)]] }
    : undefined;
}

function slotsUnder(columns: ColumnProfile[], { rows }: Profile): Map<string, Row[]> {
  const lines = rows.flatMap((row) =>
    runsIn(textUnder(row, columns))
      .flat()
      .map((slot) => ({ slot, row })),
  );
  const everywhere = lines.filter(({ slot }) => allSlotsIn(slot)).map(({ row }) => row);
  const bySlot = groupBy(
    lines.filter(({ slot }) => !allSlotsIn(slot)),
    ({ slot }) => optionKey(slot),
  );
  return new Map(
    Array.from(bySlot.values(), (own) => [own[0]!.slot, [...own.map(({ row }) => row), ...everywhere]]),
  );
}

/** Numbers under "Slots" or "Number of sessions" count them. */
const countsSlots = (column: ColumnProfile): boolean =>
  isNumeric(column) &&
  !column.sample.some((cell) => /\D/.test(cell)) &&
  (/(?:s|en)$/.test(column.heading) || !isSlotWord(column.heading));

/** How far a column's heading and cells say that it lists slots, from 0. */
function evidenceOf(column: ColumnProfile, profile: Profile, around: Surroundings): number {
  if (holdsTicks(column) || countsSlots(column)) return 0;
  const slots = [...slotsUnder([column], profile).keys()];
  const hasLists = column.sample.some((cell) => runsIn(cell).flat().length > 1);
  const repeats = hasLists || haveRanges(column.sample) || slots.length < column.sample.length;
  const said = speaksOfSlots(column.heading);
  if (share(slots, (slot) => isBlock(slot, around)) > 0.5) return 4;
  if (said === "surely" && repeats && plainWords(column.heading).split(" ").length <= 2) {
    if (isSlotWord(column.heading.replace(/\(.*/, "")) || share(slots, namesSlot) > 0.5) return 3;
  }
  if (repeats && (said ?? share(slots, namesSlot) > 0.5)) return 2;
  return Number(hasLists && !column.hint && !slots.some((slot) => isNumber(slot) || isClass(slot, around)));
}

function columnOfSlots(columns: ColumnProfile[], profile: Profile, around: Surroundings): RuleGuess {
  const [best, second] = columns
    .map((column) => ({ column, evidence: evidenceOf(column, profile, around) }))
    .filter(({ evidence }) => evidence > 0)
    .sort((a, b) => b.evidence - a.evidence);
  if (!best) return NO_RULE;
  // A day and a time name a slot together, unless one follows from the other.
  const pair =
    second && second.evidence > 1 && best.evidence < 4
      ? [best.column, second.column].sort((a, b) => a.index - b.index)
      : [];
  const kinds = (some: ColumnProfile[]): number =>
    distinct(profile.rows.map((row) => textUnder(row, some))).length;
  const isJoint = pair.length > 0 && pair.every((one) => kinds([one]) < kinds(pair));
  const fits = (some: ColumnProfile[]): boolean =>
    hasRoom([...slotsUnder(some, profile).values()], profile, around);
  const taken =
    isJoint && (fits(pair) || (best.evidence > 2 && share(second!.column.sample, namesSlot) > 0.5))
      ? pair
      : [best.column];
  if (best.evidence < 3 && !fits(taken)) {
    return best.evidence === 2 && slotsUnder(taken, profile).size > 1
      ? onlyDoubt("slots-only-a-detail", labelled(taken))
      : NO_RULE;
  }
  const isSure = best.evidence === 4 || (taken.length === 1 && /slot/i.test(best.column.heading));
  return {
    uses: taken.map(({ index }) => [index, { role: "slot" }]),
    doubts: isSure ? [] : [["columns-name-slots", labelled(taken)]],
  };
}

export const proposeSlots = (columns: ColumnProfile[], profile: Profile, around: Surroundings): RuleGuess =>
  columnEach(columns, profile, around) ?? columnOfSlots(columns, profile, around);
