/** A row for each person and a column for each option. */
import { FORBIDDEN } from "../../../wasm/levels";
import type { Pair } from "../../../wasm/types";
import { distinct, groupBy } from "../common/collections";
import { nameKey, optionKey } from "../common/text";
import { columnsAs, type MappedColumn, type MappedSheet } from "../mapping/mapped-sheet";
import { type RowRole } from "../mapping/mapping";
import { readRespondents, type Submission } from "../names/respondents";
import { Roster } from "../names/roster";
import { withoutSlot } from "../sessions/schedule";
import { optionNames } from "../sheets/option-names";
import { cellAt, placeOfCell, type Row } from "../sheets/sheet";
import { loadInCell } from "../vocabulary/loads";
import type { AnswerContext, AnswerReader } from "./answers";
import { readPersonal } from "./personal";

type OptionColumn = MappedColumn & { option: number };

/** Columns with one name are one option, except in Moodle, whose options may share a title, and where they are people. */
function optionColumns(columns: MappedColumn[], options: Roster, context: AnswerContext): OptionColumn[] {
  const { naming, speller, journal } = context;
  const mergesNames = naming.layout !== "moodle" && !naming.transpose;
  const [taken, doubled] = [new Set<number>(), new Set<string>()];
  const found = optionNames(columns).map((heading, at) => {
    const { scope } = columns[at]!;
    const name = speller.spell((scope && withoutSlot(heading, scope)) ?? heading);
    const known = options.find(name);
    const isTwin = known !== undefined && taken.has(known) && !speller.isMerged(name);
    if (isTwin && mergesNames) doubled.add(name);
    const option = known === undefined || (isTwin && !mergesNames) ? options.add(name) : known;
    taken.add(option);
    return { ...columns[at]!, option };
  });
  if (doubled.size > 0) journal.warn("columns-with-one-name", { names: [...doubled] });
  return found;
}

const rowsAs = ({ sheet, mapping }: MappedSheet, role: RowRole): Row[] =>
  sheet.rows.filter((_, index) => mapping.rows[index] === role);

function readLoadRows(sheet: MappedSheet, columns: OptionColumn[], options: Roster): void {
  for (const bound of ["max", "min"] as const) {
    for (const row of rowsAs(sheet, bound)) {
      for (const { index, option } of columns)
        options.setLoad(option, loadInCell(sheet.sheet, row, index, bound));
    }
  }
}

const groupsIn = (cell: string): string[] => cell.split(/ ?; ?/).filter(Boolean).map(nameKey);

/** An option that names groups under its heading is forbidden to whoever is in none of them. */
function closedPairs(sheet: MappedSheet, columns: OptionColumn[], submissions: Submission[]): Pair[] {
  const rows = rowsAs(sheet, "open-to");
  const restricted = columns
    .map(({ index, option }) => ({
      option,
      groups: distinct(rows.flatMap((row) => groupsIn(cellAt(row, index)))),
    }))
    .filter(({ groups }) => groups.length > 0);
  if (restricted.length === 0) return [];
  const memberships = columnsAs(sheet, "group");
  return submissions.flatMap(({ from, row }, person) => {
    const own = memberships.flatMap(({ index }) => groupsIn(cellAt(row, index)));
    const closed = restricted.filter(
      ({ groups }) => from === sheet && !groups.some((group) => own.includes(group)),
    );
    return closed.map(({ option }): Pair => [person, option]);
  });
}

export const readGrid: AnswerReader = (sheets, context) => {
  const { naming, speller, journal } = context;
  const people = readRespondents(sheets, naming.repeats, speller, journal);
  const options = new Roster({ keyOf: optionKey, speller });
  const blocksOf = (sheet: MappedSheet) => [
    ...groupBy(columnsAs(sheet, "rating"), ({ scope }) => scope).values(),
  ];
  const columnsOf = new Map(
    sheets.map((sheet) => [
      sheet,
      blocksOf(sheet).flatMap((block) => optionColumns(block, options, context)),
    ]),
  );
  for (const [sheet, columns] of columnsOf) readLoadRows(sheet, columns, options);
  return {
    rows: people.roster,
    columns: options,
    conflicts: [
      ...readPersonal(sheets, people, options),
      ...[...columnsOf].flatMap(([sheet, columns]) => closedPairs(sheet, columns, people.submissions)),
    ],
    forEachWish(visit) {
      people.submissions.forEach(({ from, row }, person) => {
        for (const { index, option, scope } of columnsOf.get(from)!) {
          const cell = cellAt(row, index);
          if (cell) visit(person, option, cell, () => placeOfCell(from.sheet, row, index), scope);
        }
      });
    },
    combine: (earlier, later) =>
      earlier === FORBIDDEN || later === FORBIDDEN ? Math.max(earlier, later) : Math.min(earlier, later),
  };
};
