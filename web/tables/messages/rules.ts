/** Loads, groups, teams, classes and priority. */
import { number, counted, loadInWords, PEOPLE, quoted } from "../common/wording";
import type { Noun } from "../types";
import {
  cellText,
  each,
  list,
  quotes,
  type CellText,
  type InSheet,
  type Label,
  type Labels,
  type Names,
} from "./arguments";
import { curedBy, type Few } from "./catalogue";

/** What each person, or each option, takes. Without `max`, there is no limit. */
export interface UsualLoad {
  setting: "perRow" | "capacity";
  noun: Noun;
  min: number;
  max?: number;
}

/** The heading of a detail of the people, such as their class. */
interface ByDetail {
  detail: string;
}

interface Tiers {
  people: number;
  tiers: number;
}

const TIERS = { one: "tier", many: "tiers" };

const amount = ({ min, max = Infinity }: UsualLoad): string => loadInWords({ min, max });

const priority = ({ people, tiers }: Tiers): string =>
  `Priority goes to ${counted(people, PEOPLE.rowNoun)} in ${counted(tiers, TIERS)}, the lowest number first.`;

export const RULES = {
  "load-given": (load: UsualLoad) => `Each ${load.noun.one} takes ${amount(load)}, whatever the files say.`,
  "load-usual": (load: UsualLoad) => `Each ${load.noun.one} takes ${amount(load)}.`,
  "load-by-slots": (load: UsualLoad & { slots: Few }) =>
    `Each ${load.noun.one} takes ${amount(load)}: one in each of ${list(load.slots)}.`,
  "load-rough": (load: UsualLoad) =>
    `Each ${load.noun.one} takes ${amount(load)}: a guess, for which the rules may need more.`,
  "load-covers-papers": (load: UsualLoad) =>
    `Each ${load.noun.one} takes ${amount(load)}: the smallest equal number that covers the papers.`,
  "load-places-everyone": (load: UsualLoad) =>
    `Each ${load.noun.one} takes ${amount(load)}: ` +
    "the smallest equal number that places everyone who can be placed.",
  "load-missing": (load: UsualLoad & Names) =>
    `No maximum is given for ${list(load.names)}: each takes ${amount(load)}.`,

  ...curedBy("capacity", {
    "places-from-names": ({ names }: Names) => `Places were read from the names ${quotes(names, 3)}.`,
  }),

  ...curedBy("mayClose", {
    "minimums-cancel": () => "An option that misses its minimum is cancelled.",
    "minimums-force": () => "A minimum forces people in: no option is cancelled for missing it.",
    "some-minimums-force": ({ names }: Names) =>
      `A minimum forces people into ${list(names)}. Any other option that misses it is cancelled.`,
  }),

  ...curedBy("priority", {
    "priority-strict": (args: Tiers) =>
      `${priority(args)} Each tier gets the best that it can, whatever that costs the rest.`,
    "priority-for-ties": (args: Tiers) =>
      `${priority(args)} It only settles who gets what, where the counts are the same.`,
  }),

  ...curedBy("roles", {
    "places-guessed": ({ sheet, label }: InSheet & Label) =>
      `In ${sheet}, column ${quoted(label)} was taken for the places.`,
    "places-not-found": ({ sheet }: InSheet) =>
      `In ${sheet}, no column was taken for the places, though some hold numbers.`,
    "not-a-minimum": (cell: CellText) =>
      `${cellText(cell)} is not a number of places. ` +
      "Write a whole number such as 12, or give the column another role.",
    "not-a-maximum": (cell: CellText) =>
      `${cellText(cell)} is not a number of places. ` +
      "Write a whole number such as 12, or a range such as 4-12, or give the column another role.",
    "not-yes-or-no": (cell: CellText) =>
      `${cellText(cell)} is neither yes nor no. Write yes or no, or give the column another role.`,
    "not-a-constraint": (cell: CellText) =>
      `${cellText(cell)} is no constraint. Write -1 to forbid, 1 to pin, or 0.`,
    "option-in-two-groups": ({ group, ...cell }: CellText & { group: string }) =>
      `${cellText(cell)} is already in the group ${quoted(group)}. ` +
      "Keep each option in one group, or make the groups a detail.",

    "not-a-priority": (cell: CellText) =>
      `${cellText(cell)} is no priority. ` +
      "Write 1 for those served first, then 2 and so on, or give the column another role.",
    "priority-only-a-detail": ({ label }: Label) =>
      `Column ${quoted(label)} is only a detail. For a priority, write 1 for those served first, then 2.`,

    "teams-found": ({ teams, names }: Names & { teams: number }) =>
      `${number(teams)} ${teams === 1 ? "team stays" : "teams stay"} together. ` +
      `The largest has ${names.count}: ${list(names)}.`,
    "kept-apart": ({ names }: Names) => `Kept apart: ${list(each(names, (set) => `(${set})`))}.`,
    "column-gives-teams": ({ label }: Label) =>
      `Column ${quoted(label)} keeps together those who share a label.`,
    "teams-only-a-detail": ({ label, size }: Label & { size: number }) =>
      `Column ${quoted(label)} is only a detail, as up to ${size} share a label. ` +
      "To keep them together, make it a team.",
    "column-keeps-together": ({ label }: Label) =>
      `Column ${quoted(label)} names whom each person is to be with.`,
    "column-keeps-apart": ({ label }: Label) =>
      `Column ${quoted(label)} names whom each person is to be kept from.`,
    "company-only-a-detail": ({ label }: Label) =>
      `Column ${quoted(label)} names people, but is only a detail. Say if they are to be together or apart.`,
    "not-together-or-apart": (cell: CellText) =>
      `${cellText(cell)} is neither together nor apart. Write one of those, or give the column another role.`,
    "rows-say-which-company": ({ sheet, labels, label }: InSheet & Labels & Label) =>
      `${labels.count > 1 ? "Columns" : "Column"} ${quotes(labels)} of ${sheet}: ` +
      `the people on one row are kept as ${quoted(label)} says.`,
    "rows-give-company": ({ sheet, labels, kept }: InSheet & Labels & { kept: "together" | "apart" }) =>
      `${labels.count > 1 ? "Columns" : "Column"} ${quotes(labels)} of ${sheet}: ` +
      `the people on one row are kept ${kept}.`,

    "limits-by-detail": ({ detail }: ByDetail) => `Options have limits for each value of ${quoted(detail)}.`,
    "open-by-detail": ({ detail }: ByDetail) =>
      `Some options are open only to some values of ${quoted(detail)}.`,
    "column-limits-who-may-take": ({ label, detail }: Label & ByDetail) =>
      `Column ${quoted(label)} limits who may take each option, by their ${quoted(detail)}.`,
    "not-a-year": (cell: CellText) =>
      `${cellText(cell)} is no year. Write a whole number, or give the column another role.`,
    "open-to-nobody": ({ detail, values }: ByDetail & { values: Few }) =>
      `Options are open to ${list(values)}, but nobody has that ${quoted(detail)}.`,
    "limit-only-a-detail": ({ label }: Label) =>
      `Column ${quoted(label)} is only a detail: no column of the people fits it.`,
    "limit-by-unknown-detail": ({ sheet, label, details }: InSheet & Label & { details: Few }) =>
      `${sheet}: column ${quoted(label)} goes by no detail of the people. ` +
      `Say which of ${quotes(details)} it goes by, or give it another role.`,
    "limit-without-details": ({ sheet, label }: InSheet & Label) =>
      `${sheet}: column ${quoted(label)} goes by no detail of the people. ` +
      "Give the people a column such as Class, or give it another role.",
  }),
};
