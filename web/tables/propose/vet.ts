/** Refuses a guess that the cells contradict, rather than read past a slip. */
import { memoised, share } from "../common/collections";
import { refuse } from "../common/input-error";
import { isNumber } from "../common/text";
import { columnsAs, shapeOf, type MappedColumn, type MappedSheet } from "../mapping/mapped-sheet";
import type { Speller } from "../names/speller";
import { sampleOf } from "../sheets/frame";
import { cellAt, placeOfCell, placeOfRow, type Row } from "../sheets/sheet";
import { isNoChoice } from "../vocabulary/ratings";

const SPREADSHEET_ERROR = /^#(?:ERROR|N\/A|[A-Z/0]+[!?])$/;

/** A row of another length has its values in the wrong columns, unless many are so: then it is the file's habit. */
export function refuseRaggedRows(mapped: MappedSheet): void {
  const { sheet, header, rows } = mapped;
  const [model, wishes] = [header ?? rows[0], columnsAs(mapped, "rating", "choice")];
  const shape = shapeOf(mapped.columns);
  if (!model || wishes.length === 0 || shape === "pairs" || (shape === "lists" && !header)) return;
  const needed = shape === "grid" ? Math.min(model.cells.length, wishes.at(-1)!.index + 1) : 0;
  const isRagged = ({ cells }: Row): boolean =>
    (cells.length < needed && cells.length > (header ? 1 : 0)) || Boolean(cells[model.cells.length]);
  const ragged = rows.filter(isRagged);
  const [first] = ragged;
  if (!first || (header && ragged.length > Math.max(1, rows.length / 10))) return;
  refuse("row-ragged", {
    ...placeOfRow(sheet, first),
    width: first.cells.length,
    model: { row: model.line, width: model.cells.length },
  });
}

function refuseStrays(
  { sheet, rows }: MappedSheet,
  columns: MappedColumn[],
  speller: Speller,
  isAllowed: (text: string) => boolean,
): void {
  const areNumbers =
    share(
      columns.flatMap((column) => sampleOf(rows, column)),
      isNumber,
    ) > 0.9;
  const isStray = memoised((written) => {
    const text = speller.spell(written);
    return (
      SPREADSHEET_ERROR.test(text) ||
      (areNumbers && /^\D+(?:$| )/.test(text) && !isNumber(text) && !isAllowed(text))
    );
  });
  for (const row of rows) {
    const stray = columns.find(({ index }) => isStray(cellAt(row, index)));
    if (!stray) continue;
    const name = cellAt(row, stray.index);
    const cell = { ...placeOfCell(sheet, row, stray.index), text: name };
    refuse(areNumbers ? "name-among-numbers" : "not-a-name", cell, { spelling: { name } });
  }
}

/** Refuses a spreadsheet's error, or words among numbers, where cells name people or options. A list of options lets titles stand among numbers. */
export function refuseStrayNames(mapped: MappedSheet, speller: Speller, hasCatalogue: boolean): void {
  refuseStrays(mapped, columnsAs(mapped, "choice"), speller, (text) => hasCatalogue || isNoChoice(text));
  if (shapeOf(mapped.columns) !== "pairs") return;
  for (const column of [
    columnsAs(mapped, "id")[0] ?? columnsAs(mapped, "name")[0],
    ...columnsAs(mapped, "option"),
  ]) {
    if (column) refuseStrays(mapped, [column], speller, () => false);
  }
}
