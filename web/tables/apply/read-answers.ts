import { refuse } from "../common/input-error";
import { columnsAs, shapeOf, type MappedSheet } from "../mapping/mapped-sheet";
import type { Naming } from "../mapping/mapping";
import type { Speller } from "../names/speller";
import type { Reporter } from "../settings/journal";
import { placeOfRow } from "../sheets/sheet";
import type { Answers } from "./answers";
import { readGrid } from "./grid";
import { readLists } from "./lists";
import { readPairs } from "./pairs";

const READERS = { grid: readGrid, lists: readLists, pairs: readPairs };

/** The sheets that list answers, as one. */
export function readAnswers(
  sheets: MappedSheet[],
  naming: Naming,
  speller: Speller,
  journal: Reporter,
): Answers {
  const answers = sheets.filter(({ lists }) => lists === "answers");
  const shapes = answers.map((mapped) => {
    const { sheet, rows, columns } = mapped;
    const shape = shapeOf(columns);
    if (shape === "lists" && columnsAs(mapped, "rating").length > 0)
      refuse("ratings-beside-choices", { sheet: sheet.name });
    return shape ?? refuse("no-ratings", placeOfRow(sheet, rows[0] ?? sheet.rows[0]!));
  });
  const odd = answers.find((_, index) => shapes[index] !== shapes[0]);
  if (odd) refuse("sheets-differ", { sheet: odd.sheet.name, other: answers[0]!.sheet.name });
  const catalogues = sheets.filter(({ lists }) => lists === "options");
  return READERS[shapes[0]!](answers, { naming, speller, catalogues, journal });
}
