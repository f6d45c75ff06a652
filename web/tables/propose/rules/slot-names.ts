/** The names of slots, from headings that differ in little else. */
import { allDifferent } from "../../common/collections";
import type { Doubt } from "../doubt";
import { isSlotWord, namesSlot } from "../../vocabulary/slots";

export interface Word {
  text: string;
  start: number;
  end: number;
}

const WORD =
  /\d{1,2}:\d\d|\d{4}-\d\d-\d\d|\d+(?:st|nd|rd|th|[eè]re?|i?[eè]me|e|[ºª])(?!\p{L})|\d+|[\p{L}\p{M}]+/giu;

export const wordsOf = (heading: string): Word[] =>
  Array.from(heading.slice(0, 300).matchAll(WORD), ({ 0: text, index }) => ({
    text,
    start: index,
    end: index + text.length,
  }));

/** How many words all the lists begin with. */
function sharedLength(lists: Word[][]): number {
  const [first = []] = lists;
  const differs = first.findIndex(({ text }, at) =>
    lists.some((words) => words[at]?.text.toLowerCase() !== text.toLowerCase()),
  );
  return differs < 0 ? first.length : differs;
}

/** What tells each heading from the others: "Monday" of "Monday, 1st choice". A number keeps the word that it counts. */
export function ownParts(headings: string[]): string[] | undefined {
  const lists = headings.map(wordsOf);
  const before = sharedLength(lists);
  const after = sharedLength(lists.map((words) => words.slice(before).toReversed()));
  const parts = lists.map((words, at) => {
    let [first, last] = [before, words.length - after - 1];
    if (first > last) return "";
    const isBare = first === last && /^(?:\d|.$)/.test(words[first]!.text) && !namesSlot(words[first]!.text);
    if (isBare && isSlotWord(words[last + 1]?.text ?? "") && !isSlotWord(words[first - 1]?.text ?? ""))
      last++;
    else if (isBare && first > 0) first--;
    return headings[at]!.slice(words[first]!.start, words[last]!.end);
  });
  return parts.every(Boolean) && allDifferent(parts) ? parts : undefined;
}

/** The slots of headings such as "Rank Monday's workshops" and "Rank Tuesday's workshops", if each names one. */
export function slotsNamedBy(headings: string[]): string[] | undefined {
  const parts = headings.length > 1 ? ownParts(headings) : undefined;
  return parts?.every(namesSlot) ? parts : undefined;
}

export const asSlots = (slots: string[]): Doubt => ["wishes-read-as-slots", { slots }];
