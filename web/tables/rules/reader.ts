import type { Rules } from "../../../wasm/types";
import type { Cast } from "../apply/draft";
import type { MappedSheet } from "../mapping/mapped-sheet";
import type { Reporter } from "../settings/journal";

/** Reads one rule off the lines of the people and of the columns, which are sessions where there are slots. */
export type RuleReader = (sheets: MappedSheet[], cast: Cast, journal: Reporter) => Rules;
