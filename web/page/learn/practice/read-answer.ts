/** Reads answers as people write them. Each function throws an Error that names the place and the cure. */
import { counted, shorten } from "../../text/format";

/** The core marks such scores exactly. */
const SCORE = /^[-+]?(\d{1,9}(\.\d{0,6})?|\.\d{1,6})$/;
const COUNT = /^\d{1,9}$/;

/** Subscripts and wide forms become plain, and so do minus signs. */
const plain = (text: string) => text.normalize("NFKC").replace(/[−–]/g, "-").toLowerCase().trim();

/** Drops a name such as "x =" or "Cum(S) =". */
const unnamed = (text: string) => plain(text).replace(/\p{L}\w*(\(\w*\))? *=/gu, " ");

const wordsOf = (text: string): string[] => text.match(/[^\s,;()[\]{}]+/g) ?? [];

function refuse(subject: string, word: string, wanted: string): never {
  throw new Error(`${subject} has “${shorten(word, 20)}” where it needs ${wanted}.`);
}

function exactly(length: number, words: string[], subject: string, each: string): string[] {
  if (words.length === length) return words;
  throw new Error(
    `${subject} has ${counted(words.length, "number")}. Give ${length}, one for each ${each}, with commas between.`,
  );
}

export function readVector(text: string, levelCount: number, subject = "The vector"): number[] {
  const words = wordsOf(unnamed(text));
  const stray = words.find((word) => !COUNT.test(word));
  if (stray) refuse(subject, stray, "a count, such as 2");
  return exactly(levelCount, words, subject, "level").map(Number);
}

/** A vector ends at a line break, a semicolon or a bracket. */
export function readVectors(text: string, levelCount: number): number[][] {
  const parts = unnamed(text)
    .split(/[\n;)\]]/)
    .filter((part) => wordsOf(part).length > 0);
  if (parts.length === 0) throw new Error("Give at least one vector, and put each on a line of its own.");
  return parts.map((part, index) => readVector(part, levelCount, `Vector ${index + 1}`));
}

/** The paper's x, with "t3" for 3 if one likes. Gives a column, from 0, for each row. */
export function readColumns(text: string, side: number): number[] {
  const words = wordsOf(unnamed(text));
  return exactly(side, words, "x", "row").map((word) => {
    const column = Number(/^t?(\d+)$/.exec(word)?.[1]);
    return column >= 1 && column <= side ? column - 1 : refuse("x", word, `a column from 1 to ${side}`);
  });
}

/** "s → a2 → t1 → e", with any or no arrows. The ends may be left out. Gives the stops between them, from 0. */
export function readStops(text: string, side: number): number[] {
  const words: string[] =
    unnamed(text)
      .replace(/_/g, "")
      .match(/[at]\d+|s(?=a\d)|[\p{L}\p{N}]+/gu) ?? [];
  if (words[0] === "s") words.shift();
  if (words.at(-1) === "e") words.pop();
  if (words.length === 0) throw new Error("Give the path’s vertices in order, such as s a1 t2 e.");
  return words.map((word, place) => {
    const [letter, noun] = place % 2 === 0 ? ["a", "row"] : ["t", "column"];
    const index = word.startsWith(letter) ? Number(word.slice(1)) : NaN;
    const wanted = `a ${noun}, from ${letter}1 to ${letter}${side}`;
    return index >= 1 && index <= side
      ? index - 1
      : refuse(`After ${words[place - 1] ?? "s"}, the path`, word, wanted);
  });
}

export function readCost(text: string): number {
  const word = plain(text);
  if (word === "") throw new Error("Give the path’s cost too.");
  return /^[-+]?\d{1,9}$/.test(word) ? Number(word) : refuse("The cost", word, "a whole number");
}

/** `null` for "none". */
export function readScores(text: string, levelCount: number): number[] | null {
  if (/^["“']?(none|no|impossible)\b/.test(plain(text))) return null;
  const words = wordsOf(unnamed(text));
  const stray = words.find((word) => !SCORE.test(word));
  if (stray) refuse("The list", stray, "“none”, or a score such as −2.5, with up to 9 digits and 6 decimals");
  return exactly(levelCount, words, "The list", "level").map(Number);
}
