/** Pieces of messages. */
import { joined } from "../../../wasm/phrases";
import type { Load } from "../../../wasm/types";
import type { Noun, Source } from "../types";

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

export const count = (n: number): string => n.toLocaleString("en");

export const counted = (n: number, noun: Noun): string => `${count(n)} ${n === 1 ? noun.one : noun.many}`;

export const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

export const quoted = (text: string): string => `"${text.length > 60 ? `${text.slice(0, 59)}…` : text}"`;

/** "a, b and c", or "a, b and 5 more". `items` may be only the first of `total`. */
export function listed(items: string[], most = 8, total = items.length): string {
  return joined(total > most ? [...items.slice(0, most), `${count(total - most)} more`] : items);
}

export function ordinal(n: number): string {
  const isTeen = Math.floor(n / 10) % 10 === 1;
  return `${n}${(isTeen ? undefined : ["th", "st", "nd", "rd"][n % 10]) ?? "th"}`;
}

export function loadInWords({ min = 0, max = 1 }: Load): string {
  if (max === Infinity) return min > 0 ? `at least ${min}` : "any number";
  if (min === max) return `exactly ${max}`;
  return min > 0 ? `${min} to ${max}` : `up to ${max}`;
}
