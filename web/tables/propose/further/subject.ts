/** What a further sheet is about: the people, the options or the groups, by the column that names them. */
import type { Cast } from "../../apply/draft";
import { highest, share, variety } from "../../common/collections";
import { isEmail } from "../../common/text";
import type { Listing } from "../../mapping/mapping";
import type { Roster } from "../../names/roster";
import type { Detail } from "../../types";
import { columnWith, isNumeric, type Profile } from "../profile";
import { leaningOf, referencesTo, type Reference } from "./references";

/** What the ratings tell of the further sheets. */
export interface Known extends Cast {
  /** Those that lists of options have named so far. */
  groups: Roster;
  /** The headings of the wishes, which a sheet of more answers has too. */
  wishHeadings: string[];
  /** People chose options by name or number, so a list may give titles to the numbers. */
  takesTitles: boolean;
  /** Of the people, in the answers and in the lists of people so far. */
  details: Detail[];
  /** The slots that have wishes of their own. */
  blocks: string[];
  areBids: boolean;
}

export interface Subject extends Reference {
  lists: "options" | "people" | "groups";
}

const LEAST_MATCH = 0.3;
const MOST_BARE_NUMBER_COLUMNS = 3;

/** 1 if the sheet has columns that only people have, -1 if only options. */
function leaningOfSheet(profile: Profile): number {
  const hasEmails = profile.columns.some(({ sample }) => share(sample, isEmail) > 0.5);
  const hasPeople = hasEmails || columnWith(profile, "firstName", "lastName") !== undefined;
  return Number(hasPeople) - Number(columnWith(profile, "title", "option", "optionId") !== undefined);
}

/** In a block of bare numbers, some always happen to be those of people or options. */
function isCredible({ fit, reach, roster, columns: [column] }: Reference, profile: Profile): boolean {
  const isBareNumbers = !profile.header && isNumeric(column!);
  const isList =
    variety(column!.sample) === 1 &&
    profile.columns.filter(isNumeric).length <= MOST_BARE_NUMBER_COLUMNS &&
    (fit >= LEAST_MATCH || column!.sample.some((cell) => roster.find(cell) !== undefined));
  return Math.max(fit, reach) >= LEAST_MATCH && (!isBareNumbers || isList);
}

/** Names match by design, and numbers may by chance, the more so the further right they stand without a heading. */
function strengthOf({ fit, reach, columns: [column] }: Reference, { header }: Profile): number {
  const [isNumbers, { index }] = [isNumeric(column!), column!];
  return (fit + reach) / 2 - (isNumbers ? 0.05 : 0) - (isNumbers && !header ? 0.3 : 0.005) * index;
}

/** How far the headings bear out what the sheet is taken to list. */
function agreementOf(subject: Subject, profile: Profile): number {
  const isGroup = subject.columns[0]!.hint === "group";
  if (subject.lists === "groups") return isGroup ? 0.25 : 0;
  const side = subject.lists === "people" ? 1 : -1;
  return side * (0.5 * leaningOf(subject) + 0.4 * leaningOfSheet(profile)) - (isGroup ? 0.5 : 0);
}

/** `asked` is what a person said that the sheet lists. A list of groups may be found by its options. */
export function findSubject(profile: Profile, known: Known, asked: Listing | undefined): Subject | undefined {
  const rosters = { options: known.columns, people: known.rows, groups: known.groups };
  const subjects = (["options", "people", "groups"] as const)
    .filter((lists) => !asked || asked === lists || (asked === "groups" && lists === "options"))
    .flatMap((lists) => {
      const references = referencesTo(profile, rosters[lists]).filter(
        (reference) => reference.fit > 0 && (asked !== undefined || isCredible(reference, profile)),
      );
      const subjectOf = (reference: Reference): Subject => ({ ...reference, lists });
      const score = (subject: Subject): number =>
        strengthOf(subject, profile) + agreementOf(subject, profile) / 10;
      return highest(references.map(subjectOf), score) ?? [];
    });
  return highest(subjects, (subject) => strengthOf(subject, profile) + agreementOf(subject, profile));
}
