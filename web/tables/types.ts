/** The values that the readers take and give. All survive `structuredClone`. */
import type { Load, Pair, Problem } from "../../wasm/types";
import type { Noun } from "../../wasm/wording/phrases";

export interface InputFile {
  name: string;
  bytes: Uint8Array;
}

export const LAYOUTS = [
  "matrix",
  "choices",
  "ranking",
  "moodle",
  "pairs",
  "hotcrp",
  "easychair",
  "openreview",
  "preflib",
  "project",
] as const;

export type Layout = (typeof LAYOUTS)[number];

/** How files are read. What is left out is guessed; a result lists only the settings that applied. */
export interface Settings {
  layout?: Layout;
  /** The file or sheet that holds the ratings. */
  sheet?: string;
  /** Of text that is not Unicode, such as `windows-1250`. */
  encoding?: string;
  /** Whether the table's first row holds headings. */
  header?: boolean;
  /** The columns that name people, by heading or letter; empty for none. */
  nameColumns?: string[];
  /** The columns that hold no ratings, by heading or letter. */
  ignore?: string[];
  /** `[FILE:]WHAT`: answers, options, people, groups, conflicts, pins, together, apart or nothing. Without FILE, the ratings. */
  lists?: string[];
  /** `[FILE:]down`, or `[FILE:]across` for a sheet with a column for each record. */
  runs?: string[];
  /** `[FILE:]N[-M]`, or 0 for none. Rows count from 1. */
  headingRows?: string[];
  /** `[FILE:]N-M[,…]`. */
  dataRows?: string[];
  /** `[FILE:]ROWS=ROLE`, such as `9=max`. */
  rowRoles?: string[];
  /** `[FILE:]COLUMNS=ROLE`, such as `C-F=choice`. Columns are letters, ranges or headings, set apart by commas. */
  roles?: string[];
  /** Between the options of a ranking or of ticks in one cell. */
  separator?: string;
  /** `A=B`: the person or option spelt A is B. */
  same?: string[];
  /** People run across the table and options down. In a list of pairs, the two swap. */
  transpose?: boolean;
  /** The values used as ratings, best first. `a=b` puts two on one level. */
  scale?: string[];
  /** The values that forbid a pair. */
  forbid?: string[];
  /** For numbers. */
  highIsBest?: boolean;
  /** For numbers: only three levels, positive, zero and negative. */
  bySign?: boolean;
  /** What a blank cell or an unlisted pair is. `neutral` is the middle of a scale of bids. */
  blank?: "last" | "forbidden" | "neutral";
  /** Which of one person's submissions counts; `all` keeps each as a person of its own. */
  repeats?: "latest" | "first" | "all";
  /** Rows are reviewers and columns are papers, which changes the default loads. */
  bids?: boolean;
  /** For every option. It overrides capacities in the files. */
  capacity?: Load;
  /** For every person. */
  perRow?: Load;
  /** Every option with a minimum is cancelled where too few take it. Otherwise a minimum forces people in. */
  mayClose?: boolean;
  /** So many rounds with every option in each, whatever the files say; 1 for no slots. Capacities are per session. */
  slots?: number;
  /** Whether priority only settles who gets what among equal counts, or comes before the counts. */
  priority?: "ties" | "strict";
  /** The values that were guesses. Passed back, a setting that still equals its guess is guessed afresh. */
  guessed?: Omit<Settings, "guessed">;
}

export type SettingName = Exclude<keyof Settings, "guessed">;

/** What a message says, for a program to read. Missing only where this release did not make the message. */
export interface Coded {
  code?: string;
  /** Plain data. A list is `{ first, count }`. */
  args?: Record<string, unknown>;
}

export interface Notice extends Coded {
  message: string;
  /** The setting that changes this. */
  setting?: SettingName;
  /** A wrong guess here changes the answer, and nothing else would show it. */
  important?: boolean;
}

export type { Noun };

/** The ids that a conference system needs in an upload. */
export interface Upload {
  system: "hotcrp" | "easychair";
  /** An email or a member number for each row. */
  rowIds: string[];
  /** A paper number for each column. */
  columnIds: string[];
}

/** A column that is carried into the results, such as an email, a class or a room. */
export interface Detail {
  heading: string;
  /** One for each person, or for each option. */
  values: string[];
}

/** Where a problem came from. */
export interface Source {
  layout: Layout;
  rowNoun: Noun;
  columnNoun: Noun;
  upload?: Upload;
  rowDetails?: Detail[];
  columnDetails?: Detail[];
}

/** The solutions that the page offers by name, in its order. */
export const PICK_NAMES = ["safe", "greedy", "generous", "average", "balanced"] as const;

export type PickName = (typeof PICK_NAMES)[number];

/** What a person decided about a problem. */
export interface SavedChoice {
  seed?: number;
  atLeast?: number[];
  /** The name under which the solution was chosen, so that the page finds it afresh after an edit. */
  pick?: PickName;
  chosen?: { cumulative: number[]; pairs: Pair[] };
}

export interface Project extends SavedChoice {
  problem: Problem;
  source?: Source;
}

export interface Reading {
  /** Its ratings are `Uint8Array` rows, and its rows and columns have names, all different. */
  problem: Problem;
  notices: Notice[];
  settings: Settings;
  source: Source;
  /** From a project file. */
  decision?: SavedChoice;
}

export interface AllocationOptions {
  /** People and options that the problem lacks, as after a dropout, are noted rather than refused. */
  skipUnknown?: boolean;
}

export interface Allocation {
  pairs: Pair[];
  notices: Notice[];
}
