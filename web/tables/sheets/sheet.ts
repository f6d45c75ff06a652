/** Cells as text, whatever held them. */
import { largest } from "../common/collections";
import { checkSize } from "../common/limits";
import { tidy } from "../common/text";
import type { Place } from "../messages/arguments";

export interface Row {
  /** As the file numbers it, from 1. */
  line: number;
  cells: string[];
}

/** What a spreadsheet program does not show. Rows and columns count from 1. */
export interface Hidden {
  sheet: boolean;
  rows: number[];
  columns: number[];
}

export interface Sheet {
  /** The file, and the sheet if it has several. */
  name: string;
  /** Without the empty ones. */
  rows: Row[];
  /** How many empty columns stood left of the first cell. */
  indent: number;
  /** Its rows are the file's columns. */
  isTurned?: boolean;
  hidden?: Hidden;
}

export const cellAt = (row: Row, column: number): string => row.cells[column] ?? "";

export const filledCells = (row: Row): string[] => row.cells.filter(Boolean);

export const widthOf = (rows: Row[]): number =>
  largest(rows.map((row) => row.cells.findLastIndex(Boolean) + 1));

export const numberedRows = (cells: string[][]): Row[] =>
  cells.map((row, index) => ({ line: index + 1, cells: row }));

export function makeSheet(name: string, raw: Row[]): Sheet {
  const rows = raw
    .map(({ line, cells }) => ({ line, cells: cells.map(tidy) }))
    .filter((row) => row.cells.some(Boolean));
  checkSize(name, 1, widthOf(rows));
  const indent = rows.reduce(
    (least, row) => Math.min(least, row.cells.findIndex(Boolean)),
    rows[0]?.cells.length ?? 0,
  );
  if (indent > 0) for (const row of rows) row.cells.splice(0, indent);
  return { name, rows, indent };
}

/** Column A becomes row 1, and row 1 column A. */
export function turned({ name, rows, indent }: Sheet): Sheet {
  const [height, width] = [widthOf(rows), rows.at(-1)!.line];
  checkSize(name, height, width);
  const across = Array.from({ length: height }, (_, column): Row => {
    const cells = Array<string>(width).fill("");
    for (const row of rows) cells[row.line - 1] = cellAt(row, column);
    return { line: indent + column + 1, cells };
  });
  return { ...makeSheet(name, across), isTurned: true };
}

/** "A" for 1, and "AA" for 27. */
export function lettersOf(number: number): string {
  let letters = "";
  for (let rest = number; rest > 0; rest = Math.floor((rest - 1) / 26)) {
    letters = String.fromCharCode(65 + ((rest - 1) % 26)) + letters;
  }
  return letters;
}

export const numberOfLetters = (letters: string): number =>
  Array.from(letters.toUpperCase()).reduce((number, letter) => 26 * number + letter.charCodeAt(0) - 64, 0);

export const columnLetter = (sheet: Sheet, column: number): string => lettersOf(sheet.indent + column + 1);

export const placeOfRow = ({ name: sheet, isTurned }: Sheet, { line }: Row): Place =>
  isTurned ? { sheet, column: lettersOf(line) } : { sheet, row: line };

export function placeOfCell(sheet: Sheet, row: Row, column: number): Place {
  const across = sheet.indent + column + 1;
  const cell = sheet.isTurned ? `${lettersOf(row.line)}${across}` : `${lettersOf(across)}${row.line}`;
  return { ...placeOfRow(sheet, row), cell };
}
