/** What a person's own row says besides their wishes: load, details and conflicts. */
import type { Pair } from "../../../wasm/types";
import { columnsAs, carriedColumns, type MappedSheet } from "../mapping/mapped-sheet";
import { itemsOf } from "../names/items";
import type { Respondents } from "../names/respondents";
import type { Roster } from "../names/roster";
import { loadInRow } from "../rules/load-columns";
import { unknownName } from "../rules/lookup";
import { cellAt } from "../sheets/sheet";
import { isNoChoice } from "../vocabulary/ratings";

/** Gives the pairs that are forbidden. */
export function readPersonal(
  sheets: MappedSheet[],
  { roster, submissions }: Respondents,
  options: Roster,
): Pair[] {
  const conflicts: Pair[] = [];
  for (const sheet of sheets) {
    const [details, refusals, loadIn] = [
      carriedColumns(sheet),
      columnsAs(sheet, "conflict"),
      loadInRow(sheet),
    ];
    submissions.forEach(({ from, row }, person) => {
      if (from !== sheet) return;
      roster.lines.push({ index: person, from, row });
      roster.setLoad(person, loadIn(row));
      for (const { index, heading } of details) roster.setDetail(person, heading, cellAt(row, index));
      for (const column of refusals) {
        for (const item of itemsOf(cellAt(row, column.index), options).filter((text) => !isNoChoice(text))) {
          const option = options.findLoosely(item) ?? (options.isOpen ? options.add(item) : undefined);
          if (option === undefined) throw unknownName(sheet, row, column, options, item);
          conflicts.push([person, option]);
        }
      }
    });
  }
  return conflicts;
}
