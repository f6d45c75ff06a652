/** The sets of people whom sheets name to be kept together, or apart. */
import { distinct } from "../common/collections";
import { InputError } from "../common/input-error";
import { counted } from "../common/wording";
import { columnsAs, type MappedSheet } from "../mapping/mapped-sheet";
import { peopleIn } from "../names/items";
import type { Roster } from "../names/roster";
import { cellAt } from "../sheets/sheet";
import { cellsAs, type Cell } from "./cells";
import { unknownName } from "./lookup";

type Mention = Omit<Cell, "index">;

const MORE = { one: "more name in such cells matches", many: "more names in such cells match" };

/** Refuses the first name that matches nobody, and says how many others do. */
function finderFor(cells: Mention[], people: Roster): (cell: Mention) => number[] {
  const unknown = cells.flatMap((cell) =>
    peopleIn(cell.text, people).flatMap((name) =>
      people.findLoosely(name) === undefined ? [{ cell, name }] : [],
    ),
  );
  if (unknown[0]) {
    const { cell, name } = unknown[0];
    const { message, details } = unknownName(
      cell.from,
      cell.row,
      cell.column,
      people,
      name,
      "matches nobody",
    );
    const others = distinct(unknown.map((other) => other.name)).length - 1;
    throw new InputError(others > 0 ? `${message} ${counted(others, MORE)} nobody.` : message, details);
  }
  return ({ text }) => peopleIn(text, people).map((name) => people.findLoosely(name)!);
}

/** A person with each whom their row names, and everyone on one row of a sheet that lists such sets. */
export function companyIn(sheets: MappedSheet[], people: Roster, kind: "together" | "apart"): number[][] {
  const own = cellsAs(people, kind);
  const lines = sheets
    .filter(({ lists }) => lists === kind)
    .flatMap((from) =>
      from.rows.map((row) =>
        columnsAs(from, "name").map((column) => ({ from, row, column, text: cellAt(row, column.index) })),
      ),
    );
  const namedIn = finderFor([...own, ...lines.flat()], people);
  const sets = [
    ...own.flatMap((cell) => namedIn(cell).map((other) => [cell.index, other])),
    ...lines.map((cells) => cells.flatMap(namedIn)),
  ].map((set) => distinct(set).sort((a, b) => a - b));
  return [...new Map(sets.map((set) => [String(set), set])).values()].filter((set) => set.length > 1);
}
