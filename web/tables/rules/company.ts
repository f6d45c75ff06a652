/** The sets of people whom sheets name to be kept together, or apart. */
import { distinct } from "../common/collections";
import { refuse } from "../common/input-error";
import { columnsAs, type MappedSheet } from "../mapping/mapped-sheet";
import { peopleIn, withNamesJoined } from "../names/items";
import type { Roster } from "../names/roster";
import { cellAt, type Row } from "../sheets/sheet";
import { companyAskedBy } from "../vocabulary/rules";
import { cellsAs, located, type Cell } from "./cells";
import { unknownName } from "./lookup";

type Mention = Omit<Cell, "index">;

/** Refuses the first name that matches nobody, and says how many others do. */
function finderFor(cells: Mention[], people: Roster): (cell: Mention) => number[] {
  const unknown = cells.flatMap((cell) =>
    peopleIn(cell.text, people).flatMap((name) =>
      people.findLoosely(name) === undefined ? [{ cell, name }] : [],
    ),
  );
  if (unknown[0]) {
    const { cell, name } = unknown[0];
    const more = distinct(unknown.map((other) => other.name)).length - 1;
    throw unknownName(cell.from, cell.row, cell.column, people, name, { code: "unknown-companion", more });
  }
  return ({ text }) => peopleIn(text, people).map((name) => people.findLoosely(name)!);
}

/** A row may say for itself which it is. */
function askedOn(from: MappedSheet, row: Row): string {
  const [column] = columnsAs(from, "constraint");
  const text = column ? cellAt(row, column.index) : "";
  if (!column || !text) return from.lists;
  return companyAskedBy(text) ?? refuse("not-together-or-apart", located({ from, row, column, text }));
}

function mentionsOn(from: MappedSheet, row: Row, people: Roster): Mention[] {
  const columns = columnsAs(from, "name");
  const texts = withNamesJoined(
    columns.map(({ index }) => cellAt(row, index)),
    people,
  );
  return columns.map((column, at) => ({ from, row, column, text: texts[at]! }));
}

/** A person with each whom their row names, and everyone on one row of a sheet that lists such sets. */
export function companyIn(sheets: MappedSheet[], people: Roster, kind: "together" | "apart"): number[][] {
  const own = cellsAs(people, kind);
  const lines = sheets
    .filter(({ lists }) => lists === "together" || lists === "apart")
    .flatMap((from) =>
      from.rows.filter((row) => askedOn(from, row) === kind).map((row) => mentionsOn(from, row, people)),
    );
  const namedIn = finderFor([...own, ...lines.flat()], people);
  const sets = [
    ...own.flatMap((cell) => namedIn(cell).map((other) => [cell.index, other])),
    ...lines.map((cells) => cells.flatMap(namedIn)),
  ].map((set) => distinct(set).sort((a, b) => a - b));
  return [...new Map(sets.map((set) => [String(set), set])).values()].filter((set) => set.length > 1);
}
