/** The cells in which sheets say something of a person or an option. */
import { InputError } from "../common/input-error";
import { quoted } from "../common/wording";
import { columnsAs, type MappedColumn } from "../mapping/mapped-sheet";
import type { Role } from "../mapping/mapping";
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

/** `fault` follows the cell's text, and `cure` says what to write in its place. */
export function refuseCell(
  { from, row, column, text }: Omit<Cell, "index">,
  fault: string,
  cure: string,
): never {
  throw new InputError(
    `${placeOfCell(from.sheet, row, column.index)}: ${quoted(text)} ${fault}. ${cure}, or give the column another role.`,
    { setting: "roles" },
  );
}
