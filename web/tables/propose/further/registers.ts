/** A further sheet as a list of options, of people or of groups. */
import { share, variety } from "../../common/collections";
import { isEmail } from "../../common/text";
import type { Listing, Use } from "../../mapping/mapping";
import { SAMPLE, textUnder } from "../../sheets/frame";
import type { Doubt } from "../doubt";
import { headedNames } from "../identity";
import { columnWith, isNumeric, usesOf, type ColumnProfile, type Profile } from "../profile";
import { NO_RULE, type RuleGuess } from "../rules/guess";
import { proposeOptionRules } from "../rules/options";
import { proposePeopleRules } from "../rules/people";
import { loadColumns } from "./loads";
import { findSubject, type Known, type Subject } from "./subject";

export interface Guess {
  lists: Listing;
  uses: Map<number, Use>;
  doubts: Doubt[];
  /** Its subject comes again and again, as in a list of pairs. */
  isRepetitive?: boolean;
}

function optionUses(profile: Profile, subject: Subject, { takesTitles }: Known): [number, Use][] {
  const id = columnWith(profile, "optionId", "id");
  const title =
    columnWith(profile, "title", "option") ?? (columnWith(profile, "max") && columnWith(profile, "name"));
  const isCatalogue =
    takesTitles && id && title && [id, title].includes(subject.columns[0]!) && variety(id.sample) === 1;
  return isCatalogue
    ? [...usesOf([id], "id"), ...usesOf([title], "option")]
    : usesOf(subject.columns, "option");
}

/** Whether a column finds the same people as the subject does, wherever that finds one. */
function agreesWith({ roster, columns }: Subject, column: ColumnProfile, { rows }: Profile): boolean {
  return rows.slice(0, SAMPLE).every((row) => {
    const person = roster.findLoosely(textUnder(row, columns));
    return person === undefined || roster.find(textUnder(row, [column])) === person;
  });
}

/** People are found by the subject, and by their address or id. Those known by a number take their names from here. */
function personUses(profile: Profile, subject: Subject): [number, Use][] {
  const varied = profile.columns.filter(({ sample }) => variety(sample) > 0.9);
  const emails = varied.filter(({ sample }) => share(sample, isEmail) > 0.5);
  const ids = varied.filter((column) => column.hint === "id" && agreesWith(subject, column, profile));
  const [first] = subject.columns as [ColumnProfile];
  const keys = [...emails.slice(0, 1), ...ids];
  if (!isNumeric(first) && !emails.includes(first) && !ids.includes(first)) {
    return [...usesOf(keys, "id"), ...usesOf(subject.columns, "name")];
  }
  const headed = headedNames(profile);
  const unheaded = varied.find((column) => !column.hint && !isNumeric(column) && !emails.includes(column));
  return [...usesOf(headed.length > 0 ? headed : [unheaded], "name"), ...usesOf([...keys, first], "id")];
}

/** "Supervisor, Capacity, Projects" limits the supervisor; "Project, Supervisor, Capacity" limits the project. */
function limitsGroups(
  { hasLists, columns: [options] }: Subject,
  group: ColumnProfile,
  max: ColumnProfile | undefined,
): boolean {
  const followsGroup = max !== undefined && group.index < max.index;
  return hasLists || (followsGroup && (/s$/i.test(options!.heading) || max.index < options!.index));
}

/** Conferences have sessions and teams too, but those are no rules for reviewing. */
function rulesBeside(
  { lists, columns: names }: Subject,
  others: ColumnProfile[],
  profile: Profile,
  known: Known,
): RuleGuess {
  const { rows, details, blocks, areBids } = known;
  if (areBids || lists === "groups") return NO_RULE;
  return lists === "people"
    ? proposePeopleRules(others, profile, { names, roster: () => rows })
    : proposeOptionRules(others, profile, { people: rows.size, details, blocks });
}

export function proposeRegister(
  profile: Profile,
  known: Known,
  asked: Listing | undefined,
  given: Map<number, Use>,
): Guess | undefined {
  const subject = findSubject(profile, known, asked);
  if (!subject) return undefined;
  const isOptions = subject.lists === "options";
  const beside = profile.columns.filter((column) => !subject.columns.includes(column));
  const rules = rulesBeside(
    subject,
    beside.filter(({ index }) => !given.has(index)),
    profile,
    known,
  );
  const ruling = beside.filter(({ index }) => rules.uses.some(([taken]) => taken === index));
  const others = beside.filter((column) => !ruling.includes(column));
  const group = isOptions
    ? (columnWith({ columns: others }, "group") ?? (subject.hasLists ? others[0] : undefined))
    : undefined;
  const groupMax = columnWith({ columns: others }, "groupMax");
  const people = isOptions && !known.areBids ? known.rows.size : undefined;
  const { min, max, doubt } = loadColumns(
    profile,
    [...subject.columns, ...ruling, ...(group ? [group] : [])],
    people,
  );
  const lists = group && !groupMax && limitsGroups(subject, group, max) ? "groups" : subject.lists;

  const naming = {
    options: () => optionUses(profile, subject, known),
    people: () => personUses(profile, subject),
    groups: () => usesOf(subject.columns, isOptions ? "option" : "group"),
  }[lists]();
  const details = lists === "groups" ? [] : others.filter(({ sample }) => sample.length > 0);
  const uses = new Map([
    ...usesOf(details, "detail"),
    ...usesOf([group], "group"),
    ...usesOf([groupMax], "group-max"),
    ...usesOf([min], "min"),
    ...usesOf([max], "max"),
    ...naming,
    ...rules.uses,
  ]);
  return {
    lists,
    uses,
    doubts: doubt ? [doubt, ...rules.doubts] : rules.doubts,
    isRepetitive: variety(subject.columns[0]!.sample) < 0.9 && ruling.length === 0,
  };
}
