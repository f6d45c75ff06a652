import Papa from "papaparse";

export type Cells = (string | number)[][];

/** Text that a spreadsheet would run gets an apostrophe before it; so does text that looks as if it had. */
const FORMULA = /^(?:'*|\s*)[=+\-@]|^[\t\r]/;
/** An address such as +tag@example.org has nothing in it that could call a function. */
const FORMULA_BUT_NO_ADDRESS = new RegExp(String.raw`^(?![\w.+-]+@[\w.-]+$)(?:${FORMULA.source})`);

function csv(cells: Cells, escapeFormulae: RegExp): string {
  const text = Papa.unparse(cells, {
    newline: "\r\n",
    escapeFormulae,
    // Where Excel splits at semicolons, a formula could otherwise start a cell.
    quotes: (value: unknown) => typeof value === "string" && /[;\t]/.test(value),
  });
  return text && `${text}\r\n`;
}

/** For another system to read, which would take the apostrophe as part of an address. */
export const plainCsv = (cells: Cells): string => csv(cells, FORMULA_BUT_NO_ADDRESS);

/** With a byte-order mark, without which Excel garbles accents. */
export const spreadsheetCsv = (cells: Cells): string => `\ufeff${csv(cells, FORMULA)}`;
