/** The values that links hold. They keep to characters that need no escaping, so a person can write one. */
import { shorten } from "../../text/format";
import { HIGHEST_SCORE } from "../parts/controls";
import type { Ratings } from "../parts/notation";
import { parseRatings } from "../parts/three-levels";
import type { Field } from "./linked-state";

export function refuse(text: string, wanted: string): never {
  throw new Error(`It has “${shorten(text, 20)}” where it needs ${wanted}.`);
}

export const textField: Field<string> = { read: String, write: String };

export function numberField({
  min,
  max,
  step = 1,
}: {
  min: number;
  max: number;
  step?: number;
}): Field<number> {
  const wanted =
    step === 1 ? `a whole number from ${min} to ${max}` : `a multiple of ${step} from ${min} to ${max}`;
  return {
    read(text) {
      const value = /^-?[\d.]+$/.test(text) ? Number(text) : NaN;
      return value >= min && value <= max && value % step === 0 ? value : refuse(text, wanted);
    },
    write: String,
  };
}

export function choiceField<Choice extends string>(choices: readonly Choice[]): Field<Choice> {
  return {
    read: (text) => choices.find((choice) => choice === text) ?? refuse(text, `one of ${choices.join(", ")}`),
    write: String,
  };
}

/** `3_1_-2`. */
export function scoresField(levelCount: number): Field<number[]> {
  const score = numberField({ min: -HIGHEST_SCORE, max: HIGHEST_SCORE });
  return {
    read(text, state) {
      const scores = text.split("_").map((part) => score.read(part, state));
      const falls = scores.every((value, level) => value < (scores[level - 1] ?? Infinity));
      return falls && scores.length === levelCount ? scores : refuse(text, `${levelCount} falling scores`);
    },
    write: (scores) => scores.join("_"),
  };
}

/** `21_32`: a digit a cell, row by row. */
export function ratingsField(largest: number): Field<Ratings> {
  return {
    read: (text) =>
      parseRatings(
        text.replace(/./gu, (sign) => (sign === "_" ? "\n" : `${sign} `)),
        largest,
      ),
    write: (ratings) => ratings.map((row) => row.join("")).join("_"),
  };
}
