/** A reading laid open for a person to correct: the sheets as they are, with what was made of each part. */
import { FORBIDDEN } from "../../../wasm/levels";
import { groupBy } from "../common/collections";
import { InputError } from "../common/input-error";
import { naturalOrder } from "../common/text";
import { BLANK, type Listing, type RowRole, type Use } from "../mapping/mapping";
import type { Outline, SheetOutline } from "./outline";
import { ratingsIn } from "./propose";
import { openInput } from "../read-problem";
import { settleScale } from "../scale/settle";
import { spelled } from "../scale/tally";
import { Journal } from "../settings/journal";
import { frameOf } from "../sheets/frame";
import { columnLetter, turned, widthOf } from "../sheets/sheet";
import { spansInWords } from "../sheets/spans";
import type { InputFile, Layout, Settings } from "../types";
import { isConflict, isNoAnswer } from "../vocabulary/ratings";

export interface SheetView {
  name: string;
  isMain: boolean;
  lists: Listing;
  runsAcross: boolean;
  columns: (Use & { letter: string })[];
  /** The first and the last, and those where the role changes. `skipped` others stand before each. */
  rows: { line: number; role: RowRole; cells: string[]; skipped: number }[];
  /** As the settings of these names write them. */
  headingRows: string;
  dataRows: string;
}

export interface ValuesView {
  /** Best first. */
  levels: string[][];
  forbidden: string[];
  blank: string[];
  /** False where the order is yet to be given. */
  isSettled: boolean;
}

export interface Description {
  layout: Layout;
  transpose: boolean;
  sheets: SheetView[];
  values: ValuesView | undefined;
}

const LAST_ROWS = 3;
const LONGEST_CELL = 200;
const MOST_VALUES = 250;

function sheetView(
  { sheet: original, mapping }: SheetOutline,
  isMain: boolean,
  firstRows: number,
): SheetView {
  const sheet = mapping.runsAcross ? turned(original) : original;
  const roles = mapping.rows;
  const { header } = frameOf(sheet, roles);
  // Headings without a corner stand one column further right than they are written.
  const cellsOf = (at: number): string[] =>
    roles[at] === "heading" && !roles.includes("heading", at + 1) && roles.indexOf("heading") === at
      ? header!.cells
      : sheet.rows[at]!.cells;
  const isShown = (at: number): boolean =>
    at < firstRows ||
    at >= roles.length - LAST_ROWS ||
    roles[at] !== roles[at - 1] ||
    roles[at] !== roles[at + 1];
  const shown = [...roles.keys()].filter(isShown).slice(0, 5 * firstRows);
  const linesAs = (role: RowRole): string =>
    spansInWords(
      sheet.rows,
      (_, at) => roles[at] === role,
      ({ line }) => line,
    );
  return {
    name: sheet.name,
    isMain,
    lists: mapping.lists,
    runsAcross: mapping.runsAcross,
    columns: mapping.columns
      .slice(0, widthOf(sheet.rows))
      .map((use, index) => ({ ...use, letter: columnLetter(sheet, index) })),
    rows: shown.map((at, place) => ({
      line: sheet.rows[at]!.line,
      role: roles[at]!,
      cells: cellsOf(at).map((cell) => cell.slice(0, LONGEST_CELL)),
      skipped: at - (shown[place - 1] ?? -1) - 1,
    })),
    headingRows: linesAs("heading") || "0",
    dataRows: linesAs("data"),
  };
}

function valuesView(outline: Outline, journal: Journal): ValuesView | undefined {
  const ratings =
    outline.trial && !(outline.trial instanceof InputError) && ratingsIn(outline, outline.trial);
  if (!ratings || ratings.tally.values.length > MOST_VALUES) return undefined;
  const { values } = ratings.tally;
  try {
    const { scale, levelOf } = settleScale("", ratings.tally, journal, ratings.habits);
    const byLevel = groupBy(values, ({ cells }) => levelOf.get(cells[0]!));
    const at = (level: number): string[] => (byLevel.get(level) ?? []).map(spelled);
    const levels = scale.levels.map((_, index) => at(index + 1)).filter((words) => words.length > 0);
    return { levels, forbidden: at(FORBIDDEN), blank: at(BLANK), isSettled: true };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const ordered = error.details.words ?? [];
    const rest = values.filter((value) => !ordered.includes(spelled(value)) && !ordered.includes(value.key));
    const having = (test: (key: string) => boolean): string[] =>
      rest.filter(({ key }) => test(key)).map(spelled);
    const others = having((key) => !isConflict(key) && !isNoAnswer(key)).sort(naturalOrder);
    return {
      levels: [...ordered, ...others].map((word) => [word]),
      forbidden: having(isConflict),
      blank: having(isNoAnswer),
      isSettled: false,
    };
  }
}

/** Works for files that `readProblem` refuses too, as long as they open. Nothing for a project file. */
export function describeReading(
  files: InputFile[],
  settings: Settings,
  firstRows: number,
): Description | undefined {
  const journal = new Journal(settings);
  const { main, outline } = openInput(files, journal);
  if (!outline) return undefined;
  return {
    layout: outline.naming.layout,
    transpose: outline.naming.transpose,
    sheets: outline.sheets.map((sheet) => sheetView(sheet, sheet.sheet.name === main.name, firstRows)),
    values: valuesView(outline, journal),
  };
}
