/** Small pieces of English, which every layer above shares. */

export interface Noun {
  one: string;
  many: string;
}

/** Locale formatting is slow, and a list of solutions shows hundreds of small counts. */
export const number = (value: number): string =>
  Math.abs(value) < 1000 && Number.isInteger(value) ? String(value) : value.toLocaleString("en");

/** A word stands for a noun whose plural ends in s. */
export function counted(count: number, noun: string | Noun): string {
  const { one, many } = typeof noun === "string" ? { one: noun, many: `${noun}s` } : noun;
  return `${number(count)} ${count === 1 ? one : many}`;
}

/** "A, B and C". */
export function joined(items: string[]): string {
  const last = items.at(-1) ?? "";
  return items.length > 1 ? `${items.slice(0, -1).join(", ")} and ${last}` : last;
}

const shortened = (items: string[], most: number, total = items.length): string[] =>
  total > most ? [...items.slice(0, most), `${number(total - most)} more`] : items;

/** "A, B and C", or "A, B and 5 more". `items` may be only the first of `total`. */
export const listed = (items: string[], most = 8, total = items.length): string =>
  joined(shortened(items, most, total));

const MOST_IN_AN_EXPLANATION = 6;

/** The count of the rest takes the place of the last, so that it is never "1 more". */
const roomFor = ({ length }: string[]) => MOST_IN_AN_EXPLANATION - Number(length > MOST_IN_AN_EXPLANATION);

/** For an explanation. Unquoted, a name with a comma would read as two. */
export const listedNames = (names: string[]): string =>
  listed(
    names.map((name) => (names.length > 1 && name.includes(",") ? `“${name}”` : name)),
    roomFor(names),
  );

/** "A; B; C", for clauses that may hold lists of their own. */
export const listedClauses = (clauses: string[]): string => shortened(clauses, roomFor(clauses)).join("; ");
