/** What every shape of answers comes to. */
import type { Pair } from "../../../wasm/types";
import { type MappedSheet } from "../mapping/mapped-sheet";
import type { Naming } from "../mapping/mapping";
import type { Place } from "../messages/arguments";
import type { Speller } from "../names/speller";
import type { Reporter } from "../settings/journal";
import type { Cast } from "./draft";

/** `value` is a rating as it is written, or the rank of a choice. Without a `slot`, it holds in all. */
export type WishVisitor = (
  row: number,
  column: number,
  value: string,
  place: () => Place,
  slot?: string,
) => void;

export interface Answers extends Cast {
  forEachWish: (visit: WishVisitor) => void;
  /** The level of a pair that was rated before, and is now rated again. */
  combine: (earlier: number, later: number) => number;
  conflicts: Pair[];
  /** The deepest rank, where the wishes are choices. */
  depth?: number;
}

export interface AnswerContext {
  naming: Naming;
  speller: Speller;
  /** The lists of options, which may give titles to their numbers. */
  catalogues: MappedSheet[];
  journal: Reporter;
}

export type AnswerReader = (sheets: MappedSheet[], context: AnswerContext) => Answers;
