/** A block of choices for each slot, under headings such as "Morning - 1st choice" or "Monday_2". */
import { allDifferent, groupBy, share } from "../../common/collections";
import { isNumber, plainWords } from "../../common/text";
import type { Use } from "../../mapping/mapping";
import { roundNames } from "../../sessions/plan";
import { speaksOfRefusal } from "../../vocabulary/headings";
import { isAboutAChoice, rankOf, speaksOfChoice, speaksOfReserve, type Rank } from "../../vocabulary/ranks";
import { companyAskedBy } from "../../vocabulary/rules";
import { isSlotWord, namesSlot } from "../../vocabulary/slots";
import type { ColumnProfile, Profile } from "../profile";
import { asSlots, ownParts, slotsNamedBy, wordsOf } from "../rules/slot-names";
import { familyScore, type Candidate } from "./candidate";
import { areWordsOfRating, candidateOf, oddsOf, type ChoiceColumn } from "./choices";
import { areFilledTogether, MOST_EVIDENCE, Values } from "./families";

/** In bits: that the ranks start again is evidence of its own. */
const RANKS_RESTART = 3;
/** Enough to beat the same columns as one list from left to right, but not headings that say "choice". */
const HEADED_BY_SLOTS = MOST_EVIDENCE + 6;
/** So few words under days may be yes, maybe and no in another language. */
const LONGEST_UNKNOWN_SCALE = 3;

/** The ranks that a heading may give. In "Session 1 - 2nd choice", the 1 counts sessions and the ordinal is surer. */
function ranksIn(heading: string): Rank[] {
  const [words, isSure] = [wordsOf(heading).map(({ text }) => text), speaksOfChoice(heading)];
  const ranks = words.flatMap((word, at) => {
    const said = word.includes(":") ? undefined : rankOf(word);
    if (!said) return [];
    const stem = plainWords(words.with(at, said.stem).join(" "));
    const countsSlots = isSlotWord(words[said.isOrdinal ? at + 1 : at - 1] ?? "");
    return [{ ...said, stem, isSure: isSure || rankOf(heading)?.isSure === true, countsSlots }];
  });
  const others = ranks.filter(({ countsSlots }) => !countsSlots);
  const ordinals = others.filter(({ isOrdinal }) => isOrdinal);
  return ordinals.length > 0 ? ordinals : others;
}

const countsFromOne = (block: ChoiceColumn[]): boolean =>
  block.toSorted((a, b) => a.rank - b.rank).every(({ rank }, at) => rank === at + 1);

/** Where headings are worded unevenly or repeat, a block ends where the ranks start again. */
function byRestarts(choices: ChoiceColumn[]): ChoiceColumn[][] {
  let block = 0;
  return [...groupBy(choices, ({ rank }) => (rank === 1 ? ++block : block)).values()];
}

/** With two numbers in each heading, the rank is the one that keeps a block's columns side by side. */
function blocksOf(ranked: Map<ColumnProfile, Rank[]>): ChoiceColumn[][] | undefined {
  const readings = [-1, 0].map((which) =>
    Array.from(ranked, ([column, ranks]): ChoiceColumn => ({
      column,
      rank: ranks.at(which)!.rank,
      said: ranks.at(which)!,
    })),
  );
  const byStem = (choices: ChoiceColumn[]): ChoiceColumn[][] => [
    ...groupBy(choices, ({ said }) => said!.stem).values(),
  ];
  const sound = [...readings.map(byStem), ...readings.map(byRestarts)].filter(
    (blocks) => blocks.length > 1 && blocks.every(countsFromOne),
  );
  const isInOrder = (blocks: ChoiceColumn[][]): boolean =>
    blocks.flat().every(({ column }, at, all) => at === 0 || all[at - 1]!.column.index < column.index);
  return sound.slice(0, 2).find(isInOrder) ?? sound[0];
}

/** Series that say nothing of choices belong together if they name slots, or the same options. */
function relatedSeries(ranked: [ColumnProfile, Rank[]][], values: Values): ColumnProfile[] {
  const timed = ranked.filter(([, ranks]) => namesSlot(ranks.at(-1)!.stem)).map(([column]) => column);
  const [family = []] = values.families(ranked.map(([column]) => column)).sort((a, b) => b.length - a.length);
  return timed.length > 2 ? timed : family;
}

function blockCandidate(blocks: ChoiceColumn[][], slots: string[], odds: number): Candidate {
  const isSure = slots.every(namesSlot) && blocks.flat().every(({ said }) => said?.isSure);
  const choices = blocks.flat();
  const { uses, ...candidate } = candidateOf(
    choices,
    familyScore(choices.length) + odds,
    isSure ? [] : [asSlots(slots)],
  );
  const scoped = blocks.flatMap((block, at) =>
    block.map(({ column: { index } }): [number, Use] => [index, { ...uses.get(index)!, scope: slots[at]! }]),
  );
  return { ...candidate, uses: new Map(scoped) };
}

function rankedBlocks(columns: ColumnProfile[], values: Values, profile: Profile): Candidate[] {
  const ranked = columns
    .map((column): [ColumnProfile, Rank[]] => [column, ranksIn(column.heading)])
    .filter(([, ranks]) => ranks.length > 0);
  const sure = ranked.filter(([, [first]]) => first!.isSure);
  const series = new Set(sure.length > 0 ? [] : relatedSeries(ranked, values));
  const blocks = blocksOf(new Map([...sure, ...ranked.filter(([column]) => series.has(column))]));
  const columnsOf = (block: ChoiceColumn[]): ColumnProfile[] => block.map(({ column }) => column);
  if (!blocks || !areFilledTogether(blocks.map(columnsOf), values)) return [];
  if (allDifferent(blocks.flat().map(({ column }) => rankOf(column.heading)?.rank))) return [];
  // Ranks under headings such as "Mon 1" and "Tue 2" never repeat either.
  const options = [...values.among(columnsOf(blocks.flat()))];
  if (series.size > 0 && share(options, isNumber) > 0.5 && options.length <= series.size) return [];

  const odds = blocks.map((block) => oddsOf(block, values, profile));
  const firsts = blocks.map((block) => block.find(({ rank }) => rank === 1)!.column.heading);
  const slots = ownParts(firsts)?.filter((name) => !isNumber(name)) ?? [];
  const names = slots.length === blocks.length ? slots : roundNames(blocks.length);
  return odds.includes(-Infinity) ? [] : [blockCandidate(blocks, names, Math.max(...odds) + RANKS_RESTART)];
}

/** One choice for each slot, under headings such as "Monday" and "Tuesday". Other words may be ratings of those days. */
function columnEach(columns: ColumnProfile[], values: Values): Candidate[] {
  const timed = columns.filter(
    ({ heading, sample }) =>
      namesSlot(heading) && share(sample, (cell) => namesSlot(cell) || isNumber(cell)) < 0.5,
  );
  const slots = slotsNamedBy(timed.map(({ heading }) => heading));
  if (
    !slots ||
    areWordsOfRating(timed) ||
    !areFilledTogether(
      timed.map((column) => [column]),
      values,
    )
  )
    return [];
  const repeats = share(
    values.lists(timed),
    (list) => new Set(list.filter(Boolean)).size < list.filter(Boolean).length,
  );
  const areOptions =
    repeats < 0.2 && values.among(timed).size > Math.max(timed.length, LONGEST_UNKNOWN_SCALE);
  return areOptions
    ? [
        blockCandidate(
          timed.map((column) => [{ column, rank: 1 }]),
          slots,
          HEADED_BY_SLOTS,
        ),
      ]
    : [];
}

export function blockCandidates(profile: Profile): Candidate[] {
  const values = new Values(profile);
  const isWish = ({ heading, hint }: ColumnProfile): boolean =>
    !hint &&
    !isAboutAChoice(heading) &&
    !speaksOfRefusal(heading) &&
    !speaksOfReserve(heading) &&
    !companyAskedBy(heading);
  const columns = profile.columns.filter(isWish);
  const ranked = rankedBlocks(columns, values, profile);
  return ranked.length > 0 ? ranked : columnEach(columns, values);
}
