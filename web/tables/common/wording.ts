/** Pieces of messages. */
import type { Load } from "../../../wasm/types";
import type { Source } from "../types";

export { counted, listed, number } from "../../../wasm/wording/phrases";

export const PEOPLE = {
  rowNoun: { one: "person", many: "people" },
  columnNoun: { one: "option", many: "options" },
} satisfies Partial<Source>;

export const REVIEWERS = {
  rowNoun: { one: "reviewer", many: "reviewers" },
  columnNoun: { one: "paper", many: "papers" },
} satisfies Partial<Source>;

/** By the noun, since project files and share links hold no other sign of bids. */
export const areBids = ({ rowNoun }: Source): boolean => rowNoun.one === REVIEWERS.rowNoun.one;

export const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

export const quoted = (text: string): string => `"${text.length > 60 ? `${text.slice(0, 59)}…` : text}"`;

export function ordinal(n: number): string {
  const isTeen = Math.floor(n / 10) % 10 === 1;
  return `${n}${(isTeen ? undefined : ["th", "st", "nd", "rd"][n % 10]) ?? "th"}`;
}

export function loadInWords({ min = 0, max = 1 }: Load): string {
  if (max === Infinity) return min > 0 ? `at least ${min}` : "any number";
  if (min === max) return `exactly ${max}`;
  return min > 0 ? `${min} to ${max}` : `up to ${max}`;
}
