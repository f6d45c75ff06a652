/** What the ratings mean, and their order. */
import { number, quoted } from "../common/wording";
import {
  cellText,
  list,
  place,
  quotes,
  series,
  type CellText,
  type InSheet,
  type Names,
  type Place,
} from "./arguments";
import { curedBy, MOST_KEPT, type Few } from "./catalogue";

interface Values {
  values: Few;
}

interface Ends {
  best: number;
  worst: number;
}

const scale = ({ values }: Values): string => `The scale, best first: ${series(values)}.`;

export const SCALE = {
  "nothing-rated": ({ sheet }: InSheet) => `${sheet} holds no rating: every pair is blank or forbidden.`,

  ...curedBy("scale", {
    "scale-found": scale,
    "scale-by-first-words": (args: Values) => `${scale(args)} It goes by their first words.`,
    "scale-unknown": ({ values, ...at }: Place & Values) =>
      `${place(at)}: the order of the ratings ${quotes(values, MOST_KEPT)} is not known. ` +
      "Give the scale, best first.",
    "scale-repeats": ({ values }: Values) =>
      `The scale ${quoted(series(values))} must name each rating once, best first.`,
    "number-off-the-scale": (cell: CellText) =>
      `${cellText(cell)} does not fit the other ratings. Correct it, or give a scale that includes it.`,
    "word-off-the-scale": ({ values, ...cell }: CellText & Values) =>
      `${cellText(cell)} is not on the scale of the other ratings (${quotes(values)}). ` +
      "Correct it, or give the whole scale, best first.",
    "rating-off-the-given-scale": ({ values, ...cell }: CellText & Values) =>
      `${cellText(cell)} is not on the scale (${list(values)}). Correct it, or add it to the scale.`,
  }),

  ...curedBy("highIsBest", {
    "high-is-best": ({ best, worst }: Ends) =>
      `High numbers are best: the ratings run from ${best} (best) to ${worst}.`,
    "low-is-best": ({ best, worst }: Ends) =>
      `Low numbers are best: ${best} is best and ${worst} is worst. ` +
      "Stars and points run the other way; for those, switch to high is best.",
  }),

  ...curedBy("bySign", {
    "grouped-by-sign": ({ size }: { size: number }) =>
      `The ${size} different values were grouped: positive, zero and negative.`,
  }),

  ...curedBy("forbid", {
    "marks-forbid": ({ values }: Values) => `Pairs marked ${quotes(values)} are forbidden.`,
    "categories-forbid": ({ values }: Values) => `Pairs in the category ${quotes(values)} are forbidden.`,
    "word-among-numbers": (cell: CellText) =>
      `${cellText(cell)} is not a number like the other ratings. ` +
      "Correct it, say that it forbids the pair, or give a scale that includes it.",
  }),

  ...curedBy("blank", {
    "marks-are-blank": ({ values }: Values) => `Cells marked ${quotes(values)} count as blank.`,
    "blank-is-last": ({ level }: { level: string }) =>
      `A pair that is blank or not listed is one more level, ${quoted(level)}, below the rest.`,
    "blank-is-neutral": ({ level }: { level: string }) =>
      `A pair that is blank or not listed is neutral: it counts as ${quoted(level)}.`,
    "blank-is-forbidden": () => "A pair that is blank or not listed is forbidden.",
    "no-answer": ({ names }: Names) => `No answer from ${list(names)}.`,
  }),

  ...curedBy("roles", {
    "too-many-values": ({ size, ...cell }: CellText & { size: number }) =>
      `${cellText(cell)} is not a rating, and the table holds ${number(size)} different values. ` +
      "Say which columns hold the ratings or the choices.",
  }),
};
