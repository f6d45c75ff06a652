/** Names typed by hand: the best spelling of one, and two that may be meant as one. */
import { highest } from "../common/collections";
import { plainWords } from "../common/text";

const MOST_COMPARED = 5000;

/** The commonest spelling, but one in mixed case before any in capitals or lower case alone. */
export function bestSpelling(spellings: Iterable<[text: string, count: number]>): string {
  const isMixed = (text: string): boolean => text !== text.toUpperCase() && text !== text.toLowerCase();
  return highest(spellings, ([text, count]) => (isMixed(text) ? 1 : 0) - 1 / (count + 1))?.[0] ?? "";
}

/** Two names share a variant if one slip of the hand, or the order of their words, turns one into the other. */
function variantsOf(name: string): Set<string> {
  const words = plainWords(name.slice(0, 100)).split(" ");
  // "Chess A" and "Chess B", or "Latin II" and "Latin III", differ on purpose.
  const isMarker = (word: string): boolean => /^(?:.|[ivx]+)$|\d/.test(word);
  const markers = words.filter(isMarker).join(" ");
  const others = words.filter((word) => !isMarker(word));
  const letters = others.join("");
  // In a short word, such as "Tue" or "Thu", one letter makes another word.
  const shortened = others.flatMap((word, at) =>
    Array.from({ length: word.length < 4 || letters.length < 5 ? 0 : word.length }, (_, cut) =>
      others.with(at, word.slice(0, cut) + word.slice(cut + 1)).join(""),
    ),
  );
  return new Set(
    [letters, others.toSorted().join(""), ...shortened].map((variant) => `${markers}/${variant}`),
  );
}

export function areAlike(a: string, b: string): boolean {
  const variants = variantsOf(a);
  return [...variantsOf(b)].some((variant) => variants.has(variant));
}

/** Pairs of positions in `names`, the earlier first. */
export function alikePairs(names: string[]): [number, number][] {
  const owners = new Map<string, number>();
  return names.slice(0, MOST_COMPARED).flatMap((name, index): [number, number][] => {
    const variants = [...variantsOf(name)];
    const twin = variants.map((variant) => owners.get(variant)).find((owner) => owner !== undefined);
    for (const variant of variants) owners.set(variant, twin ?? index);
    return twin === undefined ? [] : [[twin, index]];
  });
}

/** Whether all the words of one are in the other, as "Ann" is in "Ann Lee". */
export function isShortFor(a: string, b: string): boolean {
  const [first, second] = [a, b].map((name) => plainWords(name).split(" ")) as [string[], string[]];
  return first.every((word) => second.includes(word)) || second.every((word) => first.includes(word));
}

const LEAST_LIKENESS = 0.6;

function letterPairs(name: string): Set<string> {
  const words = ` ${plainWords(name.slice(0, 100))} `;
  return new Set(Array.from(words.slice(1), (_, at) => words.slice(at, at + 2)));
}

/** The one of `names` that a text most likely stands for: by a slip, by a part of it, or by most of its letters. */
export function likeliestName(names: string[], text: string): string | undefined {
  const twin = names.find((name) => areAlike(name, text));
  const longer = names.filter((name) => isShortFor(name, text));
  if (twin !== undefined || longer.length === 1) return twin ?? longer[0];
  const own = letterPairs(text);
  const [best, second] = names
    .map((name) => {
      const pairs = letterPairs(name);
      return {
        name,
        likeness: (2 * [...pairs].filter((pair) => own.has(pair)).length) / (pairs.size + own.size),
      };
    })
    .sort((a, b) => b.likeness - a.likeness);
  return best && best.likeness >= LEAST_LIKENESS && best.likeness > (second?.likeness ?? 0) + 0.1
    ? best.name
    : undefined;
}
