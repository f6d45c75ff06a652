/** A list of pairs that are forbidden, or that must be used. */
import type { Pair } from "../../../wasm/types";
import type { Cast } from "../apply/draft";
import { refuse } from "../common/input-error";
import { parseNumber } from "../common/text";
import { columnsAs, type MappedColumn, type MappedSheet } from "../mapping/mapped-sheet";
import { itemsOf } from "../names/items";
import type { Roster } from "../names/roster";
import { textUnder } from "../sheets/frame";
import { cellAt, placeOfCell, type Row } from "../sheets/sheet";
import { isUnmarked } from "../vocabulary/ratings";
import { cellsAs, type Cell } from "./cells";
import { resolver } from "./lookup";

export interface Pin {
  pair: Pair;
  /** Where its line has a column for the slot. */
  slot?: Cell | undefined;
}

export interface PairRules {
  conflicts: Pair[];
  pins: Pin[];
}

/** OpenReview's constraints. */
const CONSTRAINTS = new Map<number | undefined, keyof PairRules | undefined>([
  [-1, "conflicts"],
  [0, undefined],
  [1, "pins"],
]);

function kindOf(sheet: MappedSheet, row: Row): keyof PairRules | undefined {
  const [[constraint], [flag]] = [columnsAs(sheet, "constraint"), columnsAs(sheet, "conflict")];
  if (flag && cellAt(row, flag.index) && isUnmarked(cellAt(row, flag.index))) return undefined;
  if (!constraint) return sheet.lists === "pins" ? "pins" : "conflicts";
  const cell = cellAt(row, constraint.index) || "0";
  if (CONSTRAINTS.has(parseNumber(cell))) return CONSTRAINTS.get(parseNumber(cell));
  refuse("not-a-constraint", { ...placeOfCell(sheet.sheet, row, constraint.index), text: cell });
}

/** The entries that each row names. `groups` are columns that are read as one text. */
function namedIn(sheet: MappedSheet, groups: MappedColumn[][], roster: Roster): (row: Row) => number[] {
  const itemsIn = (row: Row): string[] =>
    groups.flatMap((columns) => itemsOf(textUnder(row, columns), roster));
  const indexOf = resolver(sheet, groups[0]![0]!, roster, sheet.rows.flatMap(itemsIn));
  return (row) => itemsIn(row).map((item) => indexOf(row, item));
}

export function readPairRules(sheet: MappedSheet, { rows, columns }: Cast): PairRules {
  const [ids, options] = [columnsAs(sheet, "id"), columnsAs(sheet, "option")];
  const people = ids.length > 0 ? ids.slice(0, 1) : columnsAs(sheet, "name");
  if (people.length === 0 || options.length === 0)
    refuse("no-pair-columns", { sheet: sheet.sheet.name, lists: sheet.lists });
  const peopleIn = namedIn(sheet, [people], rows);
  const optionsIn = namedIn(
    sheet,
    options.map((column) => [column]),
    columns,
  );
  const rules: PairRules = { conflicts: [], pins: [] };
  for (const row of sheet.rows) {
    const kind = kindOf(sheet, row);
    if (!kind) continue;
    for (const person of peopleIn(row)) {
      for (const option of optionsIn(row)) {
        const pair: Pair = [person, option];
        if (kind === "conflicts") rules.conflicts.push(pair);
        else
          rules.pins.push({
            pair,
            slot: cellsAs({ lines: [{ index: option, from: sheet, row }] }, "slot")[0],
          });
      }
    }
  }
  return rules;
}
