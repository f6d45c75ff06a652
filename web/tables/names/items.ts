/** Several names in one cell. */
import { share } from "../common/collections";
import { isNumber } from "../common/text";
import { namesNobody } from "../vocabulary/rules";
import type { Roster } from "./roster";

const unquoted = (text: string): string => text.trim().replace(/^(["'])(.*)\1$/, "$2");

/** At a separator that stands outside brackets. After a comma, a small letter goes on with a capitalised title. */
function splitOutsideBrackets(text: string, separator: string): string[] {
  const items: string[] = [];
  for (const piece of text.split(separator)) {
    const last = items.at(-1) ?? "";
    const isInBrackets = /[({][^)}]*$/.test(last.slice(-200));
    const goesOn = separator === "," && /^ \p{Ll}/u.test(piece) && /^ ?\p{Lu}/u.test(last);
    if (isInBrackets || goesOn) items[items.length - 1] = last + separator + piece;
    else items.push(piece);
  }
  return items.map(unquoted).filter(Boolean);
}

/** "Art; (Judo; Chess)" or "[3, 1, 2]" as tiers, best first. Names in one pair of brackets are tied. */
export function tiersIn(cell: string, separator: string): string[][] {
  const list = /^\[([^[\]]*)\]$/.exec(cell)?.[1] ?? cell;
  return splitOutsideBrackets(list, separator).map((item) => {
    const tied = /^[({]([^(){}]*)[)}]$/.exec(item)?.[1];
    return tied === undefined ? [item] : splitOutsideBrackets(tied, separator);
  });
}

/** The names in a cell such as "Chess; Pottery" or "3 17 24", where the names are known. */
export function itemsOf(text: string, roster: Roster): string[] {
  const isWhole = /[;|,]|^[\d ]+$/.test(text) ? roster.find(text) : roster.findLoosely(text);
  if (!text || isWhole !== undefined) return text ? [text] : [];
  const split = (separator: RegExp): string[] => text.split(separator).map(unquoted).filter(Boolean);
  if (/[;|]/.test(text)) return split(/[;|]/);
  const isKnown = (item: string): boolean => isNumber(item) || roster.findLoosely(item) !== undefined;
  return (
    [split(/,/), split(/[, ]/)].find((items) => items.length > 1 && share(items, isKnown) > 0.5) ?? [text]
  );
}

/** Cells side by side, where two that are parts of one person's name are joined in the first, and the second is blank. */
export function withNamesJoined(cells: string[], people: Roster): string[] {
  const texts = [...cells];
  for (let at = 0; at + 1 < texts.length; at++) {
    const parts = texts.slice(at, at + 2);
    const areParts = parts.every((part) => part && people.find(part) === undefined);
    if (areParts && people.findLoosely(parts.join(" ")) !== undefined)
      texts.splice(at, 2, parts.join(" "), "");
  }
  return texts;
}

/** The people in a cell such as "Ann Lee, Bo Kim and Cy". A comma may also stand inside one name. */
export function peopleIn(text: string, people: Roster): string[] {
  const parts = (whole: string, separator: RegExp): string[] =>
    people.find(whole) === undefined ? whole.split(separator).map(unquoted) : [whole];
  const isTurnedName = (part: string): boolean =>
    /^[^,(]+,[^,]+$/.test(part) && people.findLoosely(part) !== undefined;
  return parts(text, /[;|]/)
    .flatMap((part) => parts(part, /[&+]| (?:and|und|et|y|e|en|og|och) /))
    .flatMap((part) => (isTurnedName(part) ? [part] : parts(part, /[,/]/)))
    .filter((name) => people.find(name) !== undefined || !namesNobody(people.speller.spell(name)));
}
