/** CSV with any usual separator, and columns set apart by spaces. */
import Papa from "papaparse";
import { commonest, highest, share } from "../common/collections";
import { refuse } from "../common/input-error";
import { hintOf, namesPeople } from "../vocabulary/headings";

/** The first wins a tie: a comma may be a decimal mark or part of a name. */
const SEPARATORS = ["\t", ";", ",", "|"];
const SAMPLE_ROWS = 60;

const parse = (text: string, delimiter: string, preview = 0): Papa.ParseResult<string[]> =>
  Papa.parse<string[]>(text, { delimiter, newline: "\n", preview });

/** Excel wraps whole lines in quotes when it saves a CSV that it opened with the wrong separator. */
function unwrapLine(line: string): string {
  if (!line.startsWith('"')) return line;
  const end = line.lastIndexOf('"');
  const inner = line.slice(1, end);
  const isWrapped =
    /^[;\t ]*$/.test(line.slice(end + 1)) &&
    /[,;\t]/.test(inner) &&
    !inner.replaceAll('""', "").includes('"');
  // A name such as "Doe, Jane" before empty cells is a cell, not a line.
  const isCell = end < line.length - 1 && !/,\S/.test(inner);
  return isWrapped && !isCell ? inner.replaceAll('""', '"') : line;
}

const withoutSpaceBeforeQuotes = (text: string): string =>
  text.replace(/"[^"]*"|([,;\t]) +(?=")/g, (match, separator?: string) => separator ?? match);

/** From 0, when no row is split, to 2, when all are split alike. */
function regularity(rows: string[][]): number {
  const widths = rows.filter((row) => row.some((cell) => cell.trim())).map((row) => row.length);
  const usual = commonest(widths.filter((width) => width > 1));
  return share(widths, (width) => width > 1) + share(widths, (width) => width === usual);
}

function guessSeparator(text: string): string | undefined {
  const scored = SEPARATORS.map((separator) => ({
    separator,
    score: regularity(parse(text, separator, SAMPLE_ROWS).data),
  }));
  const best = highest(scored, ({ score }) => score);
  if (!best || best.score <= 0.7) return undefined;
  // In "Ann,Art;Judo" the comma is neither a decimal mark nor part of a name, and the semicolons make a list.
  const comma = scored.find(({ separator, score }) => separator === "," && score === best.score);
  const firstCells = parse(text, best.separator, SAMPLE_ROWS).data.map(([cell = ""]) => cell);
  return comma && share(firstCells.filter(Boolean), (cell) => /,\p{L}/u.test(cell)) === 1
    ? ","
    : best.separator;
}

export const splitAtSpaces = (line: string): string[] =>
  (line.match(/"[^"]*"|\S+/g) ?? []).map((cell) => cell.replace(/^"(.*)"$/, "$1"));

/** Wide gaps are tried first, since they let names hold spaces. */
function splitAligned(lines: string[]): string[][] {
  const atGaps = lines.map((line) => line.trim().split(/\s{2,}/));
  const body = atGaps.filter((row) => row[0]).slice(1);
  const holdsOneValueEach = (row: string[]): boolean =>
    row.length > 1 && !row.some((cell) => /^[-\d.]+ [-\d. ]+$/.test(cell));
  const isAligned = regularity(body) === 2 && body.every(holdsOneValueEach);
  if (isAligned) return atGaps;
  // Where most lines are one word, or the only heading is "Name", the others are names with a space in them.
  const atSpaces = lines.map(splitAtSpaces);
  const [heading = []] = atSpaces;
  const isOneColumn =
    (heading.length === 1 && namesPeople(hintOf(heading[0]!))) ||
    share(
      atSpaces.filter((row) => row[0]),
      (row) => row.length === 1,
    ) > 0.5;
  return isOneColumn ? lines.map((line) => [line]) : atSpaces;
}

export function splitDelimited(name: string, original: string): string[][] {
  const declared = /^"?sep=(.)"?[^\n]*/i.exec(original);
  let text = original.slice(declared?.[0].length ?? 0);
  if (text.includes('"')) {
    text = withoutSpaceBeforeQuotes(text.split("\n").map(unwrapLine).join("\n"));
  }
  const separator = declared?.[1] ?? guessSeparator(text);
  if (!separator) return splitAligned(text.replace(/^#.*/gm, "").split("\n"));

  const { data, errors } = parse(text, separator);
  const fault = errors.find((error) => error.type === "Quotes");
  if (fault) refuse("quote-not-closed", { sheet: name, row: (fault.row ?? 0) + 1 });
  return data;
}
