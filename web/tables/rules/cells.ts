/** The cells in which sheets say something of a person or an option. */
import { columnsAs, type MappedColumn } from "../mapping/mapped-sheet";
import type { Role } from "../mapping/mapping";
import type { CellText } from "../messages/arguments";
import type { Line, Roster } from "../names/roster";
import { cellAt, placeOfCell } from "../sheets/sheet";

export interface Cell extends Line {
  column: MappedColumn;
  text: string;
}

/** Blank ones too. */
export function cellsAs({ lines }: Pick<Roster, "lines">, ...roles: Role[]): Cell[] {
  const sheets = new Set(lines.map(({ from }) => from));
  const columnsOf = new Map(Array.from(sheets, (sheet) => [sheet, columnsAs(sheet, ...roles)]));
  return lines.flatMap((line) =>
    columnsOf.get(line.from)!.map((column) => ({ ...line, column, text: cellAt(line.row, column.index) })),
  );
}

/** A cell as a message names it. */
export const located = ({ from, row, column, text }: Omit<Cell, "index">): CellText => ({
  ...placeOfCell(from.sheet, row, column.index),
  text,
});
