/** A column for each choice, whose cells name options by title or number. */
import { allDifferent, groupBy, memoised, share } from "../../common/collections";
import { isNumber } from "../../common/text";
import type { Use } from "../../mapping/mapping";
import { tiersIn } from "../../names/items";
import { speaksOfOutcome, speaksOfRefusal } from "../../vocabulary/headings";
import { rankOf, speaksOfChoice, type Rank } from "../../vocabulary/ranks";
import { kindOfRating, labelledNumber, likeliestScale, ratingKey } from "../../vocabulary/ratings";
import { isTimestamp } from "../../vocabulary/timestamps";
import { familyScore, type Candidate } from "./candidate";
import type { Doubt } from "../doubt";
import { areRanks, evidenceOfNoRepeats, MOST_EVIDENCE, Values } from "./families";
import { columnWith, countsRows, isKey, isNumeric, type ColumnProfile, type Profile } from "../profile";

/** Evidence in bits, from the headings. */
const SAYS_CHOICE = { text: 26, numbers: 13 };
const IS_NUMBERED = { text: 3, bareNumbers: 2, numbers: -2.5 };
const IS_UNNUMBERED = { text: -3, numbers: -4, headless: 1 };
/** A scale in words has no more steps than this. */
const MOST_RATING_WORDS = 10;
const FEWEST_ROWS_FOR_A_KEY = 8;

export interface ChoiceColumn {
  column: ColumnProfile;
  rank: number;
  /** What the heading says, if it gave the rank. */
  said?: Rank;
}

function rankSaid(column: ColumnProfile, profile: Profile): Rank | undefined {
  // "First" is a name beside "Last", and a choice beside "Second".
  const isFirst =
    /^first$/i.test(column.heading) && column.hint === "firstName" && !columnWith(profile, "lastName");
  return column.hint && !isFirst ? undefined : rankOf(column.heading);
}

/** Those whose ranks count on from 1, or from 0, without a gap. */
function inSequence(choices: ChoiceColumn[]): ChoiceColumn[] {
  const ranks = new Set(choices.map(({ rank }) => rank));
  const shift = ranks.has(0) ? 1 : 0;
  let last = -shift;
  while (ranks.has(last + 1)) last++;
  return choices
    .filter(({ rank }) => rank <= last)
    .map((choice) => ({ ...choice, rank: choice.rank + shift }));
}

/** Columns that headings rank: all that say "choice", and each series such as "Project 1", "Project 2". */
function rankedGroups(profile: Profile): ChoiceColumn[][] {
  const ranked = profile.columns.flatMap((column) => {
    const said = rankSaid(column, profile);
    return said ? [{ column, rank: said.rank, said }] : [];
  });
  const sure = ranked.filter(({ said }) => said.isSure);
  const series = [
    ...groupBy(
      ranked.filter(({ said }) => !said.isSure),
      ({ said }) => said.stem,
    ).values(),
  ];
  return [sure, ...series.filter((group) => group.length > 1)]
    .map(inSequence)
    .filter((group) => group.length > 0);
}

/** Without columns of another kind, such as the reason for each choice; with later ones that are worded otherwise. */
function completed(
  group: ChoiceColumn[],
  free: ColumnProfile[],
  values: Values,
  profile: Profile,
): ChoiceColumn[] {
  const [family = []] = values
    .families(group.map(({ column }) => column))
    .sort((a, b) => b.length - a.length);
  const covered = new Set(group.filter(({ column }) => family.includes(column)).map(({ rank }) => rank));
  const choices = group.filter(({ column, rank }) => family.includes(column) || !covered.has(rank));
  for (const column of values.grown(
    choices.map((choice) => choice.column),
    free,
  )) {
    const [last, said] = [choices.at(-1)!, rankSaid(column, profile)];
    if (
      column.index <= last.column.index ||
      speaksOfOutcome(column.heading) ||
      speaksOfRefusal(column.heading)
    )
      continue;
    const lists = values
      .lists([...choices.map((choice) => choice.column), column])
      .filter((list) => list.at(-1));
    const isNew = share(lists, (list) => list.indexOf(list.at(-1)!) === list.length - 1) > 0.8;
    const rank = last.rank + 1;
    if (said?.rank === rank) choices.push({ column, rank, said });
    else if (isNew && column.index === last.column.index + 1 && (!isNumeric(column) || !column.heading))
      choices.push({ column, rank });
  }
  return choices;
}

/** Where headings each stand over two columns, the second has the rank of the first. */
function withSecondColumns(choices: ChoiceColumn[], { columns }: Profile): ChoiceColumn[] {
  const taken = new Set(choices.map(({ column }) => column));
  const seconds = choices.flatMap((choice) => {
    const next = columns.find(({ index }) => index === choice.column.index + 1);
    return next && !next.heading && !taken.has(next) && next.sample.length > 0
      ? [{ ...choice, column: next }]
      : [];
  });
  return seconds.length > 1
    ? [...choices, ...seconds].sort((a, b) => a.column.index - b.column.index)
    : choices;
}

export function areWordsOfRating(columns: ColumnProfile[]): boolean {
  const cells = columns.flatMap(({ sample }) => sample);
  const labelKeys = [...new Set(cells)].map((cell) => ratingKey(labelledNumber(cell)?.label ?? ""));
  const scale = likeliestScale(labelKeys);
  const isWord = memoised((cell) => kindOfRating(cell) === "word");
  return share(cells, isWord) > 0.5 || share(labelKeys, (key) => scale.has(key)) > 0.3;
}

const hasGap = (list: string[]): boolean => list.findLastIndex(Boolean) >= list.filter(Boolean).length;

/** The evidence that some columns hold choices rather than ratings, in bits. */
export function oddsOf(choices: ChoiceColumn[], values: Values, { header }: Profile): number {
  const ranks = new Map(choices.map(({ column, rank }) => [column, rank]));
  const columns = [...ranks.keys()];
  const lists = values.lists(columns.toSorted((a, b) => ranks.get(a)! - ranks.get(b)!));
  const options = [...values.among(columns)];
  const areNumbers = share(options, isNumber) > 0.5;
  const evidence = evidenceOfNoRepeats(lists);
  if (areWordsOfRating(columns)) return -Infinity;
  if (share(choices, ({ said }) => said?.isSure) >= 0.5) {
    const mayBeRatings = areNumbers && !choices[0]!.said?.isOrdinal;
    return (
      Math.min(evidence, 2) + (mayBeRatings ? SAYS_CHOICE.numbers + Math.min(0, evidence) : SAYS_CHOICE.text)
    );
  }
  const isInOrder = choices.every(({ rank }, at) => rank >= (choices[at - 1]?.rank ?? 0));
  const isAside = share(lists, (list) => list.some(Boolean)) < 0.3;
  if (share(lists, hasGap) > 0.25 || isAside || (!isInOrder && !choices[0]!.said?.stem)) return -Infinity;

  const isNumbered = choices[0]!.said !== undefined;
  if (!areNumbers) {
    const prior = isNumbered ? IS_NUMBERED.text : header ? IS_UNNUMBERED.text : IS_UNNUMBERED.headless;
    // With as many words as columns, the words may be ranks.
    return (
      evidence +
      prior +
      (options.length > MOST_RATING_WORDS ? 5 : options.length <= columns.length && !isNumbered ? -3 : 0)
    );
  }
  if (options.some((option) => isNumber(option) && !/^\d+$/.test(option))) return -Infinity;
  const isBare = isNumbered && !choices[0]!.said!.stem && header?.cells[0] !== "";
  const areCodes = isNumbered || options.every((option) => Number(option) > columns.length);
  // Ranks under a column for each option avoid repeats just as well, so only the headings can tell.
  if (share(lists, areRanks) >= 0.75) return isNumbered || !header ? -1 : -Infinity;
  if (options.length <= columns.length) return isBare ? Math.min(-1, evidence) : -Infinity;
  // Without a single repeat, choices are at least worth offering.
  const least = lists.every((list) => allDifferent(list.filter(Boolean))) ? -1 : -Infinity;
  // A full block of bare numbers is a table of costs, unless the evidence could not be stronger.
  const isBareBlock = !header && evidence < MOST_EVIDENCE && lists.every((list) => list.every(Boolean));
  const most = isBareBlock || (!areCodes && options.length < 1.5 * columns.length) ? -1 : Infinity;
  const prior = isBare ? IS_NUMBERED.bareNumbers : isNumbered ? IS_NUMBERED.numbers : IS_UNNUMBERED.numbers;
  return Math.max(least, Math.min(most, evidence + prior));
}

/** A grid of tick boxes can put several options under one rank. */
function tickSeparator(columns: ColumnProfile[]): string | undefined {
  const cells = new Set(columns.flatMap(({ sample }) => sample));
  return [";", ","].find((separator) => {
    const lists = [...cells]
      .map((cell) => tiersIn(cell, separator).flat())
      .filter((items) => items.length > 1);
    const isListOfOptions = (items: string[]): boolean =>
      items.every((item) => cells.has(item) || (separator === ";" && isNumber(item))) ||
      (separator === ";" && items.some((item) => cells.has(item)));
    return share(lists, isListOfOptions) > 0.5;
  });
}

function doubtsAbout(choices: ChoiceColumn[], values: Values, { header }: Profile): Doubt[] {
  const doubts: Doubt[] = [];
  const unsaid = choices.filter(
    ({ said, column }) => !said && (column.heading || !header || !choices[0]!.said),
  );
  if (choices.length > 1 && unsaid.length > 0)
    doubts.push(["choices-unordered", { labels: unsaid.map(({ column }) => column.label) }]);
  const shared = [...groupBy(choices, ({ rank }) => rank).values()].find((same) =>
    values.lists(same.map(({ column }) => column)).some((list) => list.filter(Boolean).length > 1),
  );
  if (shared) {
    const labels = shared.map(({ column }) => column.label);
    doubts.push(["choices-share-a-rank", { labels, rank: shared[0]!.rank }]);
  }
  return doubts;
}

export function candidateOf(choices: ChoiceColumn[], score: number, doubts: Doubt[]): Candidate {
  const separator = tickSeparator(choices.map(({ column }) => column));
  const role = separator ? "ticks" : "choice";
  const uses = new Map(choices.map(({ column, rank }): [number, Use] => [column.index, { role, rank }]));
  return { layout: "choices", uses, score, doubts, separator };
}

/** One question, such as "Preferred school", with a few answers that come again. */
function singleChoice({ columns }: Profile, values: Values): Candidate[] {
  return columns
    .filter((column) => speaksOfChoice(column.heading) || column.hint === "option")
    .filter((column) => !isNumeric(column) && !areWordsOfRating([column]))
    .filter((column) => values.among([column]).size <= 0.75 * column.sample.length)
    .slice(0, 1)
    .map((column) =>
      candidateOf([{ column, rank: 1 }], column.hint === "rating" ? 3 : 0.5, [
        ["single-choice", { label: column.label }],
      ]),
    );
}

export function choiceCandidates(profile: Profile): Candidate[] {
  const values = new Values(profile);
  const hasKeys = profile.rows.length >= FEWEST_ROWS_FOR_A_KEY;
  const namesRows = (column: ColumnProfile): boolean =>
    (hasKeys && column.index < 3 && !rankOf(column.heading) && isKey(column, profile)) ||
    (column.index === 0 && countsRows(column));
  const free = profile.columns.filter(
    (column) => !column.hint && !namesRows(column) && share(column.sample, isTimestamp) < 0.9,
  );
  const groups = rankedGroups(profile).map((group) =>
    withSecondColumns(completed(group, free, values, profile), profile),
  );
  const ranked = new Set(groups.flat().map(({ column }) => column));
  const families = values
    .families(free)
    .filter((family) => family.filter((column) => ranked.has(column)).length < 2)
    .map((family) => family.map((column, at): ChoiceColumn => ({ column, rank: at + 1 })));

  // Columns that name the people of the sheet ask for friends.
  const people = values.among(
    profile.columns.filter((column) => !isNumeric(column) && (column.hint === "name" || namesRows(column))),
  );
  const namesFriends = (choices: ChoiceColumn[]): boolean =>
    !choices[0]!.said?.isSure && values.overlap(choices[0]!.column, people) > 0.5;
  const found = [...groups, ...families]
    .filter((choices) => !namesFriends(choices))
    .map((choices) =>
      candidateOf(
        choices,
        familyScore(choices.length) + oddsOf(choices, values, profile),
        doubtsAbout(choices, values, profile),
      ),
    );
  return [...found, ...singleChoice(profile, values)];
}
