/** From rows to people: repeated submissions are merged, and namesakes are kept apart. */
import { distinct, groupBy } from "../common/collections";
import { refuse } from "../common/input-error";
import { checkSize } from "../common/limits";
import { nameKey } from "../common/text";
import { columnsAs, type MappedColumn, type MappedSheet } from "../mapping/mapped-sheet";
import type { Naming } from "../mapping/mapping";
import type { Reporter } from "../settings/journal";
import { SAMPLE, sampleOf, textUnder } from "../sheets/frame";
import { cellAt, type Row } from "../sheets/sheet";
import { isAnonymous } from "../vocabulary/headings";
import { kindOfRating } from "../vocabulary/ratings";
import { parseTimes } from "../vocabulary/timestamps";
import { Roster } from "./roster";
import type { Speller } from "./speller";
import { areAlike, isShortFor } from "./spelling";

const MOST_SHARING_A_KEY = 10;
const LONGEST_CLASS = 20;
const ONE_SITTING_MS = 3_600_000;

export interface Submission {
  from: MappedSheet;
  row: Row;
  name: string;
  /** Emails and ids. */
  keys: string[];
  /** A class or the like, which tells namesakes apart. */
  marks: string[];
  time: number;
}

export interface Respondents {
  roster: Roster;
  /** The one that counts, for each person. */
  submissions: Submission[];
}

/** A short answer that everyone gave may be a class or a house; on a form, questions do not count. */
function tellsApart(column: MappedColumn, rows: Row[], isForm: boolean): boolean {
  const sample = sampleOf(rows, column);
  return (
    sample.length === Math.min(rows.length, SAMPLE) &&
    sample.every((value) => value.length <= LONGEST_CLASS && kindOfRating(value) !== "word") &&
    !(isForm && column.heading.endsWith("?"))
  );
}

function submissionsIn(from: MappedSheet, speller: Speller): Submission[] {
  const { rows } = from;
  const [names, ids, [time]] = [columnsAs(from, "name"), columnsAs(from, "id"), columnsAs(from, "time")];
  const marks = columnsAs(from, "detail", "group").filter((column) =>
    tellsApart(column, rows, time !== undefined),
  );
  const times = time ? parseTimes(rows.map((row) => cellAt(row, time.index))) : [];
  return rows.map((row, index) => {
    const valuesOf = (columns: MappedColumn[]): string[] =>
      columns.map((column) => cellAt(row, column.index)).filter((value) => value && !isAnonymous(value));
    const keys = valuesOf(ids);
    const name = speller.spell(textUnder(row, names) || (keys[0] ?? ""));
    return { from, row, name, keys, marks: valuesOf(marks), time: times[index] ?? NaN };
  });
}

/** Under one address, "Ann" is "Ann Lee", and so is a nickname on another day. A parent answers for two at one sitting. */
function areOnePerson(a: Submission, b: Submission): boolean {
  const isNameless = a.keys.includes(a.name) || b.keys.includes(b.name);
  const isNickname =
    !(a.name.includes(" ") && b.name.includes(" ")) && Math.abs(a.time - b.time) > ONE_SITTING_MS;
  return isNameless || isNickname || isShortFor(a.name, b.name) || areAlike(a.name, b.name);
}

/** The submissions of each person, in the order of the file. */
function byPerson(submissions: Submission[], speller: Speller): Submission[][] {
  const described = ({ name, marks }: Submission): string => ["", name, ...marks].map(nameKey).join("\n");
  const keyed = ({ keys }: Submission): string => keys.map(nameKey).join("\n");
  const keysOfNamesakes = new Map(
    [...groupBy(submissions, described)].map(([name, same]) => [
      name,
      distinct(same.map(keyed).filter(Boolean)),
    ]),
  );
  const keyOf = (submission: Submission): unknown => {
    if (!submission.name) return submission;
    if (speller.isMerged(submission.name)) return `\n\n${nameKey(submission.name)}`;
    // A missing address tells nobody apart.
    const keys = keysOfNamesakes.get(described(submission))!;
    return keyed(submission) || (keys.length === 1 ? keys[0]! : described(submission));
  };
  return [...groupBy(submissions, keyOf).values()].flatMap((sameKey) => {
    const sameName = [...groupBy(sameKey, ({ name }) => nameKey(name)).values()];
    if (sameName.length > MOST_SHARING_A_KEY) return sameName;
    const people: Submission[][] = [];
    for (const group of sameName) {
      const known = people.findIndex(([other]) => areOnePerson(other!, group[0]!));
      if (known < 0) people.push(group);
      else people[known] = [...people[known]!, ...group];
    }
    return people;
  });
}

function withoutRepeats(
  all: Submission[],
  repeats: Naming["repeats"],
  speller: Speller,
  journal: Reporter,
): Submission[] {
  const people = byPerson(all, speller);
  if (people.length === all.length) return all;
  if (repeats === "all") {
    journal.note("submissions-all-kept");
    return all;
  }
  const positions = new Map(all.map((submission, position) => [submission, position]));
  const inFileOrder = (a: Submission, b: Submission): number => positions.get(a)! - positions.get(b)!;
  const counted = people.map((own) => {
    const isDated = own.every(({ time }) => Number.isFinite(time));
    own.sort((a, b) => (isDated ? a.time - b.time : 0) || inFileOrder(a, b));
    return own.at(repeats === "latest" ? -1 : 0)!;
  });
  const repeated = counted
    .filter((_, person) => people[person]!.length > 1)
    .map(({ name, row }) => ({ name, row: row.line }));
  const isCertain = (own: Submission[]): boolean =>
    own.length === 1 ||
    speller.isMerged(own[0]!.name) ||
    own.every(({ keys, name }) => keys.length > 0 && nameKey(name) === nameKey(own[0]!.name));
  const areFew = all.length - people.length <= Math.max(2, all.length / 5);
  const args = { counts: repeats, repeats: repeated };
  if (people.every(isCertain) && areFew) journal.note("submissions-repeated", args);
  else journal.warn("submissions-may-differ", args);
  return counted.sort(inFileOrder);
}

function reportNames(people: Submission[], namesakes: Submission[], journal: Reporter): void {
  const nameless = people.filter(({ name, from }) => !name && columnsAs(from, "name", "id").length > 0);
  if (nameless.length > 0) journal.warn("row-without-name", { rows: nameless.map(({ row }) => row.line) });
  if (namesakes.length === 0) return;
  const names = distinct(namesakes.map(({ name }) => name));
  const isCertain = ({ keys, marks, name }: Submission): boolean =>
    keys.some((key) => key !== name) || marks.length === 0;
  if (namesakes.every(isCertain)) journal.note("namesakes-kept-apart", { names });
  else journal.warn("namesakes-may-be-one", { names });
}

export function readRespondents(
  sheets: MappedSheet[],
  repeats: Naming["repeats"],
  speller: Speller,
  journal: Reporter,
): Respondents {
  const { name: place } = sheets[0]!.sheet;
  const all = sheets.flatMap((sheet) => submissionsIn(sheet, speller));
  if (all.length === 0) refuse("no-people-below-headings", { sheet: place });
  checkSize(place, all.length, 1);
  const submissions = withoutRepeats(all, repeats, speller, journal);
  const byName = groupBy(submissions, ({ name }) => nameKey(name));
  const roster = new Roster({ speller });
  const namesakes: Submission[] = [];
  submissions.forEach((submission, index) => {
    const { name, keys, marks } = submission;
    const hasNamesake = name !== "" && byName.get(nameKey(name))!.length > 1;
    const mark = hasNamesake ? [...keys, ...marks].find((value) => value !== name) : undefined;
    if (hasNamesake) namesakes.push(submission);
    roster.add(mark ? `${name} (${mark})` : name || `Row ${index + 1}`, [name, ...keys], keys[0]);
  });
  reportNames(submissions, namesakes, journal);
  return { roster, submissions };
}
