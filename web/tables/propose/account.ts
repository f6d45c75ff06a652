/** Says what became of every sheet, row and column that holds something, and what is doubtful. */
import { columnsAs, shapeOf, type MappedSheet } from "../mapping/mapped-sheet";
import { WISH_ROLES, type Role } from "../mapping/mapping";
import type { Journal, Reporter } from "../settings/journal";
import { sampleOf, type Column } from "../sheets/frame";
import { filledCells, lettersOf, type Sheet } from "../sheets/sheet";
import { spansInWords } from "../sheets/spans";
import { isTotalLabel, namesPeople } from "../vocabulary/headings";
import { columnsOf, type AnswersProposal } from "./columns";
import { Values } from "./wishes/families";
import { countsRows, isNumeric } from "./profile";

const ROW_NOTES = [
  ["min", "row-gives-minimum"],
  ["max", "row-gives-maximum"],
  ["open-to", "row-gives-open-to"],
] as const;

const labelsOf = (columns: Column[]): string[] => columns.map(({ label }) => label);

function reportHidden({ name: sheet, hidden }: Sheet, journal: Reporter): void {
  const [rows, columns] = [hidden?.rows ?? [], hidden?.columns.map(lettersOf) ?? []];
  if (rows.length > 0 && columns.length > 0)
    journal.warn("hidden-rows-and-columns", { sheet, rows, columns });
  else if (rows.length > 0) journal.warn("hidden-rows", { sheet, rows });
  else if (columns.length > 0) journal.warn("hidden-columns", { sheet, columns });
}

function reportRows({ sheet, mapping }: MappedSheet, journal: Reporter): void {
  const having = (...roles: string[]) => sheet.rows.filter((_, at) => roles.includes(mapping.rows[at]!));
  const [headings, skipped] = [having("heading"), having("ignore")];
  if (headings.length > 1)
    journal.note("heading-rows", { sheet: sheet.name, rows: headings.map(({ line }) => line) });
  if (skipped.length > 8) {
    const lines = spansInWords(
      sheet.rows,
      (_, at) => mapping.rows[at] === "ignore",
      ({ line }) => line,
    );
    journal.note("many-rows-left-out", { sheet: sheet.name, spans: lines.split(",") });
  } else if (skipped.length > 0) {
    const starts = skipped.map((row) => ({ row: row.line, text: filledCells(row)[0]! }));
    journal.note("rows-left-out", { sheet: sheet.name, starts });
  }
  for (const [role, code] of ROW_NOTES)
    for (const { line } of having(role)) journal.note(code, { row: line });
}

/** For a sheet that is used. */
export function accountForSheet(mapped: MappedSheet, journal: Reporter): void {
  const { sheet, rows } = mapped;
  const filled = (...roles: Role[]): string[] =>
    labelsOf(columnsAs(mapped, ...roles).filter((column) => sampleOf(rows, column).length > 0));
  reportHidden(sheet, journal);
  reportRows(mapped, journal);
  const keepsDetails = ["answers", "options", "people"].includes(mapped.lists);
  const [details, ignored] = keepsDetails
    ? [filled("detail"), filled("ignore")]
    : [[], filled("detail", "ignore")];
  if (details.length > 0) journal.note("columns-kept-as-details", { sheet: sheet.name, labels: details });
  if (ignored.length > 0) journal.note("columns-left-out", { sheet: sheet.name, labels: ignored });
}

export function accountForUnused({ name: sheet, hidden }: Sheet, isChosen: boolean, journal: Reporter): void {
  if (isChosen) journal.note("sheet-set-aside", { sheet });
  else if (hidden?.sheet) journal.note("sheet-hidden", { sheet });
  else journal.warn("sheet-unused", { sheet });
}

/** Columns that were guessed to hold no wishes, though their cells are much like those that do. */
function pointOutUncounted(mapped: MappedSheet, proposal: AnswersProposal, journal: Reporter): void {
  const values = new Values(proposal.profile);
  const used = values.among(columnsOf(proposal, ...WISH_ROLES));
  const lookalikes = columnsOf(proposal, "detail", "ignore").filter((column) => {
    const isKnown =
      namesPeople(column.hint) || countsRows(column) || (isNumeric(column) && column.hint === "detail");
    return !proposal.given.has(column.index) && !isKnown && values.overlap(column, used) > 0.5;
  });
  if (lookalikes.length === 0) return;
  const code = shapeOf(mapped.columns) === "grid" ? "uncounted-ratings" : "uncounted-choices";
  journal.warn(code, { labels: labelsOf(lookalikes) });
}

function reportLoadColumns(
  mapped: MappedSheet,
  { given }: AnswersProposal,
  isTransposed: boolean,
  journal: Reporter,
): void {
  for (const { label, role, index } of columnsAs(mapped, "min", "max")) {
    const column = { label, bound: role === "min" ? "min" : "max" } as const;
    if (isTransposed) {
      if (given.has(index) || !/^m(?:ax|in)$/i.test(label)) journal.note("column-bounds-options", column);
      else journal.warn("bound-may-be-a-person", column);
    } else if (given.has(index)) journal.note("column-bounds-people", column);
    else if (shapeOf(mapped.columns) === "grid") journal.warn("bound-may-be-of-options", column);
    else journal.warn("column-bounds-people", column);
  }
}

/** For a sheet of answers. */
export function accountForAnswers(
  mapped: MappedSheet,
  proposal: AnswersProposal,
  isTransposed: boolean,
  journal: Journal,
): void {
  const { layout, rival, profile } = proposal;
  const shape = { layout, hasHeadings: mapped.header !== undefined };
  if (rival) {
    const labels = labelsOf(profile.columns.filter(({ index }) => rival.uses.has(index)));
    const setting = rival.layout === layout ? "roles" : "layout";
    journal.warn("rival-reading", { ...shape, rival: rival.layout, labels, setting });
  } else journal.note("read-as", shape);

  const names = columnsAs(mapped, "name");
  const totals = mapped.rows.filter((row) => isTotalLabel(row.cells[names[0]?.index ?? 0] ?? ""));
  if (totals.length > 0 && !journal.given.dataRows)
    journal.warn("row-named-like-a-total", { rows: totals.map(({ line }) => line) });
  if (names.length > 0) journal.note("names-from", { labels: labelsOf(names) });
  else if (
    columnsAs(mapped, "id").length === 0 &&
    columnsAs(mapped, "detail").length > 0 &&
    !journal.given.nameColumns
  )
    journal.warn("people-numbered");
  reportLoadColumns(mapped, proposal, isTransposed, journal);
  if (layout === "matrix" || layout === "choices") pointOutUncounted(mapped, proposal, journal);
}
