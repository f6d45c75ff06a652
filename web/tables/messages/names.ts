/** Who is who, and which option is which. */
import { number, quoted } from "../common/wording";
import { cellText, each, list, quotes, type CellText, type Names } from "./arguments";
import { curedBy, MOST_KEPT, type Few } from "./catalogue";

export interface Slips {
  slips: Few<{ name: string; likely: string }>;
}

interface Unknown extends CellText {
  likely?: string;
  /** How many other names in such cells match nobody. */
  more?: number;
}

/** Each with the row that counts. */
interface Repeats {
  counts: "latest" | "first";
  repeats: Few<{ name: string; row: number }>;
}

const MERGE = "Merge any that stands for another.";
const CORRECT = 'Correct it, or say what it stands for: "-" for nothing.';

export const slipList = ({ slips }: Slips): string =>
  list(each(slips, ({ name, likely }) => `${quoted(name)} (${quoted(likely)}?)`));

const repeatList = ({ repeats }: Repeats, most?: number): string =>
  list(
    each(repeats, ({ name, row }) => `${name} (row ${row})`),
    most,
  );

const repeatedSubmissions = (args: Repeats): string =>
  `Of repeated submissions the ${args.counts} counts: ${repeatList(args, MOST_KEPT)}.`;

const namesakes = ({ names }: Names): string => `People who share a name were kept apart: ${list(names)}.`;

const respell = ({ likely }: Unknown): string =>
  likely ? `Did you mean ${quoted(likely)}?` : "Spell it as the ratings do, or leave it out.";

function withOthers(sentences: string, { more }: Unknown): string {
  if (!more) return sentences;
  return more === 1
    ? `${sentences} 1 more name in such cells matches nobody.`
    : `${sentences} ${number(more)} more names in such cells match nobody.`;
}

export const NAMES = {
  "namesakes-kept-apart": namesakes,
  "spellings-merged": ({ spellings }: { spellings: Few<Few> }) =>
    "Spellings that differ only in case or spaces are one option: " +
    `${list(each(spellings, (same) => `(${quotes(same)})`))}.`,
  "option-chosen-twice": ({ names }: Names) =>
    `An option chosen twice keeps its best rank: ${list(names, MOST_KEPT)}.`,

  ...curedBy("repeats", {
    "submissions-all-kept": () => "Each submission is a person, even where a name comes again.",
    "submissions-repeated": repeatedSubmissions,
    "submissions-may-differ": (args: Repeats) =>
      `${repeatedSubmissions(args)} If they are different people, keep all submissions.`,
    "pair-rated-twice": (args: Repeats) =>
      `Where a pair is rated twice, a conflict or else the ${args.counts} line counts: ${repeatList(args)}.`,
  }),

  ...curedBy("same", {
    "merge-without-effect": ({ names }: Names) =>
      `Nobody and nothing is spelt ${quotes(names)}, so that merge had no effect.`,
    "options-look-alike": (args: Slips) =>
      `Kept as options, though they look like others: ${slipList(args)}. ${MERGE}`,
    "people-look-alike": (args: Slips) =>
      `Kept as people, though they look like others: ${slipList(args)}. ${MERGE}`,
    "options-rarely-typed": ({ names }: Names) =>
      `Kept as options, though only one or two typed them: ${quotes(names)}. ${MERGE}`,
    "name-among-numbers": (cell: CellText) =>
      `${cellText(cell)} is not a number like the others in its column. ${CORRECT}`,
    "not-a-name": (cell: CellText) => `${cellText(cell)} is not a name. ${CORRECT}`,
    "unknown-name": (cell: Unknown) => `${cellText(cell)} is not among the ratings. ${respell(cell)}`,
    "unknown-companion": (cell: Unknown) =>
      withOthers(`${cellText(cell)} matches nobody. ${respell(cell)}`, cell),
  }),

  ...curedBy("roles", {
    "namesakes-may-be-one": (args: Names) =>
      `${namesakes(args)} Only a detail differs. If they are one person, ignore that column.`,
    "ambiguous-name": (cell: Unknown) =>
      withOthers(
        `${cellText(cell)} could mean more than one. Use an email, an id or the full name shown for each.`,
        cell,
      ),
  }),
};
