/** The arguments that many messages take, and how each is written. */
import { listed, quoted } from "../common/wording";
import { MOST_KEPT, type Few } from "./catalogue";

export interface InFile {
  file: string;
}

export interface InSheet {
  sheet: string;
}

/** As a spreadsheet program or an editor shows it. A record is a `row`, a `column` or a `line`. */
export interface Place extends InSheet {
  row?: number;
  column?: string;
  line?: number;
  cell?: string;
}

export interface CellText extends Place {
  text: string;
}

/** Of people or options. */
export interface Names {
  names: Few;
}

/** Of a column: its heading, or else its letter. */
export interface Label {
  label: string;
}

export interface Labels {
  labels: Few;
}

export const place = ({ sheet, row, column, line, cell }: Place): string =>
  [sheet, row && `row ${row}`, column && `column ${column}`, line && `line ${line}`, cell && `cell ${cell}`]
    .filter(Boolean)
    .join(", ");

export const cellText = (cell: CellText): string => `${place(cell)}: ${quoted(cell.text)}`;

/** "a, b and c", or "a, b and 5 more". */
export const list = ({ first, count }: Few<string | number>, most?: number): string =>
  listed(first.map(String), most, count);

export const each = <Item>({ first, count }: Few<Item>, write: (item: Item) => string): Few => ({
  first: first.map(write),
  count,
});

export const quotes = (texts: Few, most?: number): string => list(each(texts, quoted), most);

/** "a, b, c". */
export const series = (texts: Few): string =>
  texts.count > MOST_KEPT ? list(texts, MOST_KEPT) : texts.first.join(", ");
