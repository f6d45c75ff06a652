/** How sheets are to be read, as plain data. `propose` guesses one, a person corrects it, and `apply` follows it. */
import type { Layout, Settings } from "../types";

/** What a column holds. docs/formats.md describes each. */
export const ROLES = [
  "name",
  "id",
  "time",
  "detail",
  "rating",
  "choice",
  "ranking",
  "ticks",
  "option",
  "min",
  "max",
  "conflict",
  "constraint",
  "wording",
  "group",
  "group-max",
  "optional",
  "must-run",
  "slot",
  "full-day",
  "max-per",
  "min-per",
  "open-to",
  "open-from",
  "open-up-to",
  "team",
  "together",
  "apart",
  "priority",
  "ignore",
] as const;

export type Role = (typeof ROLES)[number];

/** The roles whose cells say what people want. */
export const WISH_ROLES: readonly Role[] = ["rating", "choice", "ranking", "ticks"];

/** The roles that go by a detail of the people, such as their class. */
export const CLASS_ROLES: readonly Role[] = ["max-per", "min-per", "open-to", "open-from", "open-up-to"];

/** The roles that give a rule to the person or the option on their line. */
export const RULE_ROLES: readonly Role[] = [
  "optional",
  "must-run",
  "slot",
  "full-day",
  ...CLASS_ROLES,
  "team",
  "together",
  "apart",
  "priority",
];

/** The roles that may have a scope. */
export const SCOPED_ROLES: readonly Role[] = [...WISH_ROLES, "slot", ...CLASS_ROLES];

export interface Use {
  role: Role;
  /** From 1. For `choice` and `ticks`, the level of what the cells name; for `name`, its place among the parts. */
  rank?: number;
  /** The one slot that wishes or ticks are for, or the heading of the people's detail that a limit goes by. */
  scope?: string;
}

/** `min`, `max` and `open-to` say something of the option above each cell. */
export const ROW_ROLES = ["heading", "data", "min", "max", "open-to", "ignore"] as const;

export type RowRole = (typeof ROW_ROLES)[number];

/** What the rows of a sheet are. */
export const LISTINGS = [
  "answers",
  "options",
  "people",
  "groups",
  "conflicts",
  "pins",
  "together",
  "apart",
  "nothing",
] as const;

export type Listing = (typeof LISTINGS)[number];

export interface SheetMapping {
  lists: Listing;
  /** The records run across. Rows and columns below are those of the sheet once it is turned. */
  runsAcross: boolean;
  /** For each row that holds something. */
  rows: RowRole[];
  columns: Use[];
}

/** Stands for a blank until its level is known. It is worse than any level. */
export const BLANK = 255;

export interface Scale {
  levels: string[];
  /** The name of the level that blanks would make. */
  blankLevel: string;
  /** Where a blank belongs among bids: on this level, or on a new one just above it. */
  neutral?: { level: number; exists: boolean };
}

/** What the cells under the role `rating` mean. */
export interface Meanings {
  scale: Scale;
  /** A level, `FORBIDDEN` or `BLANK`, for each text. */
  levelOf: Map<string, number>;
}

/** How the sheets of answers name people and options. */
export interface Naming {
  layout: Layout;
  /** The rows are the options, and what they rate or choose are the people. */
  transpose: boolean;
  /** Between the names in one cell. */
  separator: string;
  /** Spellings, each with the one that it stands for. */
  same: [from: string, to: string][];
  repeats: NonNullable<Settings["repeats"]>;
}

export interface Mapping extends Naming {
  sheets: SheetMapping[];
  meanings: Meanings | undefined;
  blank: NonNullable<Settings["blank"]>;
  /** So many slots with every option in each, whatever the sheets say. */
  rounds: number | undefined;
}
