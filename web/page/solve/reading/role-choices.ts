/** The roles that a column or a row can be given, in the words of the sheet that it is in. */
import { largest } from "../../../tables/common/collections";
import { ordinal } from "../../../tables/common/wording";
import type { SheetView } from "../../../tables/propose/describe";
import {
  CLASS_ROLES,
  WISH_ROLES,
  type Listing,
  type Role,
  type RowRole,
  type Use,
} from "../../../tables/mapping/mapping";

type Labels = Partial<Record<Role, string>>;

const PERSON = { name: "Name", id: "Id or email" };
const PAIRS: Labels = {
  ...PERSON,
  option: "Option",
  conflict: "Marks a conflict",
  constraint: "-1 forbids, 1 pins",
};
const OPTIONS: Labels = { option: "Option", id: "Number or code", max: "Most places", min: "Fewest places" };

const PEOPLE_RULES: Labels = {
  team: "Team",
  together: "Together with",
  apart: "Not with",
  priority: "Priority",
};
const OPTION_RULES: Labels = {
  optional: "May close",
  "must-run": "Must run",
  slot: "Slots",
  "full-day": "Fills its slots",
  "max-per": "Most of each",
  "min-per": "Fewest of each",
  "open-to": "Open only to",
  "open-from": "Open from year",
  "open-up-to": "Open up to year",
};

const COMPANY: Labels = { name: "People", constraint: "Together or apart" };

const LABELS: Record<Listing, Labels> = {
  answers: {
    ...PERSON,
    time: "Time of answer",
    rating: "Rating",
    choice: "choice",
    ranking: "Ranking, in one cell",
    ticks: "Ticks, in one cell",
    option: "Option, a line each",
    max: "Takes at most",
    min: "Takes at least",
    conflict: "Conflict",
    group: "Groups",
    wording: "Words for the rating",
    ...PEOPLE_RULES,
    detail: "Detail",
  },
  options: {
    ...OPTIONS,
    group: "Group",
    "group-max": "Most for its group",
    ...OPTION_RULES,
    detail: "Detail",
  },
  people: { ...PERSON, max: "Takes at most", min: "Takes at least", ...PEOPLE_RULES, detail: "Detail" },
  groups: { group: "Group", option: "Its options", max: "Most places", min: "Fewest places" },
  conflicts: PAIRS,
  pins: { ...PAIRS, slot: "Slot" },
  together: COMPANY,
  apart: COMPANY,
  nothing: { ...OPTIONS, name: "Person", group: "Group" },
};

/** In a table with the options down the side, a row's name and load are an option's. */
const TRANSPOSED: Labels = { name: "Option", max: "Most places", min: "Fewest places" };

export function labelOf({ role, rank = 1 }: Use, { lists }: SheetView, transpose: boolean): string {
  if (role === "choice") return `${ordinal(rank)} choice`;
  if (role === "ticks" && rank > 1) return `Ticks, ${ordinal(rank)} level`;
  const own = transpose && lists === "answers" ? TRANSPOSED[role] : undefined;
  return own ?? LABELS[lists][role] ?? (role === "ignore" || role === "detail" ? "Left out" : role);
}

/** Ranks are offered up to one more than those in use. */
export function usesFor({ lists, columns }: SheetView): Use[] {
  const ranked = (role: Role): Use[] => {
    const deepest = largest(
      columns.map((column) => (column.role === "choice" || column.role === "ticks" ? (column.rank ?? 1) : 0)),
    );
    const hasIt = role === "choice" || columns.some((column) => column.role === role);
    return Array.from({ length: hasIt ? deepest + 1 : 1 }, (_, index) => ({ role, rank: index + 1 }));
  };
  const roles = [...Object.keys(LABELS[lists]), "ignore"] as Role[];
  return roles.flatMap((role) => (role === "choice" || role === "ticks" ? ranked(role) : [{ role }]));
}

/** What a role may go by, if anything: a slot, or the heading of a detail. */
export function scopeOf({ role }: Use, { lists }: SheetView): "wishes" | "ticks" | "detail" | undefined {
  if (WISH_ROLES.includes(role)) return "wishes";
  if (CLASS_ROLES.includes(role)) return "detail";
  return role === "slot" && lists === "options" ? "ticks" : undefined;
}

export const SCOPE_LABELS = {
  wishes: { label: "Slot", blank: "every slot" },
  ticks: { label: "Slot that is ticked", blank: "named in cells" },
  detail: { label: "Detail", blank: "such as Class" },
};

export const ROW_LABELS: Record<RowRole, string> = {
  heading: "Headings",
  data: "Data",
  max: "Most places",
  min: "Fewest places",
  "open-to": "Open to groups",
  ignore: "Left out",
};

export const LISTING_LABELS: Record<Listing, string> = {
  answers: "More answers, to join",
  options: "Options, with their places",
  people: "People, with their details",
  groups: "Groups of options",
  conflicts: "Forbidden pairs",
  pins: "Pinned pairs",
  together: "People who stay together",
  apart: "People who are kept apart",
  nothing: "Nothing",
};
