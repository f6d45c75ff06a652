/** A line for each pair of a person and an option, mostly with a rating. */
import { allDifferent, highest, largest, share, variety } from "../../common/collections";
import { isEmail, isNumber } from "../../common/text";
import type { Use } from "../../mapping/mapping";
import { SAMPLE } from "../../sheets/frame";
import { cellAt } from "../../sheets/sheet";
import { namesOptions, namesPeople } from "../../vocabulary/headings";
import { kindOfRating } from "../../vocabulary/ratings";
import { isTimestamp } from "../../vocabulary/timestamps";
import type { Candidate } from "./candidate";
import { headedNames } from "../identity";
import { columnWith, isNumeric, marksConflicts, usesOf, type ColumnProfile, type Profile } from "../profile";

const FEWEST_BARE_NUMBER_LINES = 6;
const MOST_COLUMNS_SEARCHED = 12;
const SCORES = { headings: 15, threeColumns: 8, searched: 4, unrated: 0.6, forced: -1 };

export interface PairColumns {
  /** An id or an email. */
  id?: ColumnProfile | undefined;
  /** Joined, they make the name that is shown. */
  names: ColumnProfile[];
  option: ColumnProfile;
  rating?: ColumnProfile | undefined;
}

function personColumns(profile: Profile): Pick<PairColumns, "id" | "names"> | undefined {
  const names = headedNames(profile);
  // A bare "ID" beside a name may number the lines, or the options.
  const goesWithName = ({ sample }: ColumnProfile): boolean =>
    !allDifferent(sample) &&
    new Set(sample.map((id, line) => `${id}\n${names[0]?.sample[line]}`)).size === new Set(sample).size;
  const id =
    profile.columns.find(
      (column) =>
        column.hint === "id" && (names.length === 0 || column.heading.includes(" ") || goesWithName(column)),
    ) ?? columnWith(profile, "email");
  return id || names.length > 0 ? { id, names } : undefined;
}

function byHeadings(profile: Profile): PairColumns | undefined {
  const people = personColumns(profile);
  const [option, rating] = [
    columnWith(profile, "optionId", "option", "title"),
    columnWith(profile, "rating"),
  ];
  return people && option && { ...people, option, rating };
}

const holdsWords = ({ sample }: ColumnProfile): boolean =>
  share(sample, (cell) => kindOfRating(cell) === "word") > 0.5;

function inOrder(left: ColumnProfile, right: ColumnProfile, rating?: ColumnProfile): PairColumns {
  const isPerson = (column: ColumnProfile): boolean =>
    namesPeople(column.hint) || share(column.sample, isEmail) > 0.5;
  const [person, option] =
    !isPerson(left) && (isPerson(right) || namesOptions(left.hint)) ? [right, left] : [left, right];
  return { names: [person], option, rating };
}

/** Of three columns, the rating is the one that looks most like one; the last, if in doubt. */
function amongThree(columns: ColumnProfile[]): PairColumns | undefined {
  if (columns.length !== 3) return undefined;
  const likeness = (column: ColumnProfile): number => {
    if (column.hint) return column.hint === "rating" ? 3 : 0;
    return 2 * share(column.sample, (cell) => kindOfRating(cell) === "word") + share(column.sample, isNumber);
  };
  const last = columns[2]!;
  const isOwnWords =
    likeness(last) === 0 &&
    !last.hint &&
    columns.every((column) => likeness(column) <= 1 && variety(column.sample) >= variety(last.sample));
  const rating = isOwnWords ? last : highest(columns.toReversed(), likeness)!;
  const [left, right] = columns.filter((column) => column !== rating) as [ColumnProfile, ColumnProfile];
  return inOrder(left, right, rating);
}

const pairsIn = ({ rows }: Profile, a: ColumnProfile, b: ColumnProfile): string[] =>
  rows.slice(0, SAMPLE).map((row) => `${cellAt(row, a.index)}\n${cellAt(row, b.index)}`);

/** Three columns might also be a matrix: a name and two options, or three options. */
function looksLikePairs(profile: Profile, { names, option, rating }: PairColumns): boolean {
  const person = names[0]!;
  const pairs = pairsIn(profile, person, option);
  if (!rating || variety(pairs) < 0.8 || holdsWords(option) || holdsWords(person)) return false;
  if (rating.hint === "rating") return true;
  const namesSomething = ({ hint }: ColumnProfile): boolean =>
    !hint || namesPeople(hint) || namesOptions(hint) || hint === "group";
  if (rating.hint ?? !(namesSomething(person) && namesSomething(option))) return false;
  // With a line each, people are the rows of a matrix, and the other column is a detail.
  const isKnown = share(rating.sample, kindOfRating) > 0.5;
  if (!isKnown && variety(rating.sample) > 0.6) return false;
  if (allDifferent(person.sample) && !isKnown) return false;
  const isUnique = [person, option].some(({ sample }) => allDifferent(sample));
  if (
    isUnique &&
    pairs.length >= FEWEST_BARE_NUMBER_LINES &&
    !(namesPeople(person.hint) && namesOptions(option.hint))
  )
    return false;

  const ratings = new Set(rating.sample);
  if (!isNumeric(option)) return share(option.sample, (cell) => ratings.has(cell)) === 0;
  if (!isNumeric(rating)) return true;
  if (!isNumeric(person)) return variety(person.sample) <= 0.67;
  const top = (column: ColumnProfile): number => largest(column.sample.map(Number));
  const isSorted = ({ sample }: ColumnProfile): boolean =>
    sample.every((cell, index) => Number(cell) >= Number(sample[index - 1] ?? cell));
  return (
    pairs.length >= FEWEST_BARE_NUMBER_LINES &&
    allDifferent(pairs) &&
    [person, option].some((column) => isSorted(column) && !allDifferent(column.sample)) &&
    (Math.max(top(person), top(option)) > top(rating) || pairs.length > FEWEST_BARE_NUMBER_LINES)
  );
}

/** Two columns that both repeat, share no values, and together never do; and a rating that follows from neither. */
function searched(profile: Profile): PairColumns | undefined {
  const size = Math.min(profile.rows.length, SAMPLE);
  const full = profile.columns.filter(
    ({ sample }) => sample.length === size && share(sample, isTimestamp) < 0.5,
  );
  if (profile.columns.length > MOST_COLUMNS_SEARCHED || size < FEWEST_BARE_NUMBER_LINES) return undefined;
  const repeating = full.filter((column) => variety(column.sample) <= 0.6 && !holdsWords(column));
  const follows = (column: ColumnProfile, from: ColumnProfile): boolean =>
    variety(pairsIn(profile, from, column)) === variety(from.sample);
  const found = repeating.flatMap((left, at) =>
    repeating.slice(at + 1).flatMap((right) => {
      const isShared = !isNumeric(left) && left.sample.some((cell) => right.sample.includes(cell));
      if (isShared || !allDifferent(pairsIn(profile, left, right))) return [];
      const free = profile.columns.filter((column) => !follows(column, left) && !follows(column, right));
      const ratings = free.filter(({ sample }) => share(sample, kindOfRating) > 0.5 && !countsLines(sample));
      const isSound = (ratings.length === 1 || free.length === 0) && !(isNumeric(left) && isNumeric(right));
      return isSound ? [inOrder(left, right, ratings[0])] : [];
    }),
  );
  const textual = ({ names, option }: PairColumns): number =>
    Number(!isNumeric(names[0]!)) + Number(!isNumeric(option));
  return highest(found, textual);
}

const countsLines = (sample: string[]): boolean =>
  allDifferent(sample) && sample.every((cell) => /^\d+$/.test(cell));

/** The columns of a list of pairs, and the evidence that the sheet is one. */
export function findPairs(profile: Profile): { columns: PairColumns; score: number } | undefined {
  const [headed, three] = [byHeadings(profile), amongThree(profile.columns)];
  if (headed?.rating) return { columns: headed, score: SCORES.headings };
  if (three && looksLikePairs(profile, three)) return { columns: three, score: SCORES.threeColumns };
  const found = searched(profile);
  if (found) return { columns: found, score: found.rating ? SCORES.searched : SCORES.unrated };
  const forced = three ?? headed;
  return forced && { columns: forced, score: SCORES.forced };
}

export function pairUses({ columns }: Profile, { id, names, option, rating }: PairColumns): Map<number, Use> {
  return new Map([
    ...usesOf(
      columns.filter(({ sample }) => sample.length > 0),
      "detail",
    ),
    ...usesOf(columns.filter(marksConflicts), "conflict"),
    ...usesOf(names, "name"),
    ...usesOf([id], "id"),
    ...usesOf([option], "option"),
    ...usesOf([rating], "rating"),
  ]);
}

export function pairCandidates(profile: Profile): Candidate[] {
  const found = findPairs(profile);
  if (!found) return [];
  const { id, names, option } = found.columns;
  const person = id ?? names[0]!;
  const candidate: Candidate = {
    layout: "pairs",
    uses: pairUses(profile, found.columns),
    score: found.score,
  };
  if (!namesPeople(person.hint) && !namesOptions(option.hint) && share(person.sample, isEmail) <= 0.5)
    candidate.doubts = [["sides-guessed", { label: person.label, other: option.label }]];
  return [candidate];
}
