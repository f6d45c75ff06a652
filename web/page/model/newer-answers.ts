/** Two sets of answers from one form: what differs, and how the newer go into a table that has no files. */
import { FORBIDDEN } from "../../../wasm/levels";
import { optionName } from "../../tables/export/details";
import { refuse } from "../../tables/common/input-error";
import { append } from "./edit-names";
import { isOut, takeOut } from "./edit-rules";
import { withClassRulesOf } from "./rules/index";
import type { Data, Table } from "./work";

/** People by name. */
export interface News {
  added: string[];
  gone: string[];
  changed: string[];
}

const indexed = (names: string[]) => new Map(names.map((name, index) => [name, index]));

export function newsBetween(before: Table, after: Table): News {
  const [oldRows, newRows, oldColumns] = [before.rows, after.rows, before.columns].map(indexed) as [
    Map<string, number>,
    Map<string, number>,
    Map<string, number>,
  ];
  const isIn = (table: Table, row: number | undefined) => row !== undefined && !isOut(table, "rows", row);
  const levelAt = ({ levels, ratings }: Table, row: number, column: number) =>
    levels[ratings[row]![column]! - 1];
  const shared = after.columns.flatMap((name, column) =>
    oldColumns.has(name) && !isOut(after, "columns", column)
      ? [[oldColumns.get(name)!, column] as const]
      : [],
  );
  const present = after.rows.filter((_, row) => isIn(after, row));
  const differs = (name: string) =>
    shared.some(
      ([old, now]) => levelAt(before, oldRows.get(name)!, old) !== levelAt(after, newRows.get(name)!, now),
    );
  return {
    added: present.filter((name) => !isIn(before, oldRows.get(name))),
    gone: before.rows.filter((name, row) => isIn(before, row) && !isIn(after, newRows.get(name))),
    changed: present.filter((name) => isIn(before, oldRows.get(name)) && differs(name)),
  };
}

/** Without the file of options, an export may have no slots, and lack an option that nobody chose. */
function translation(table: Table, newer: Table): (ratings: Uint8Array) => Uint8Array {
  const columns = indexed(newer.columns);
  const from = table.columns.map(
    (name, column) => columns.get(name) ?? columns.get(optionName(table, column)),
  );
  const stray = newer.columns.find((_, column) => !from.includes(column));
  if (stray !== undefined) refuse("newer-export-has-option", { name: stray });
  const levels = newer.levels.map((name) => {
    if (table.levels.includes(name)) return table.levels.indexOf(name) + 1;
    refuse("newer-export-has-rating", { level: name });
  });
  return (ratings) =>
    Uint8Array.from(from, (column) =>
      column === undefined ? table.levels.length : (levels[ratings[column]! - 1] ?? FORBIDDEN),
    );
}

/** Its rules stay with the people whom they name, and so do its forbidden pairs. Those who are gone are taken out. */
export function withNewerAnswers(start: Data, newer: Data): Data {
  const translated = translation(start.problem, newer.problem);
  const [known, rows] = [new Set(start.problem.rows), indexed(newer.problem.rows)];
  const { problem, source } = newer.problem.rows
    .filter((name) => !known.has(name))
    .reduce((data, name) => append(data, "rows", name), start);
  const from = problem.rows.map((name) => rows.get(name));
  const ratings = problem.ratings.map((old, row) =>
    from[row] === undefined
      ? old
      : translated(newer.problem.ratings[from[row]]!).map((level, column) =>
          old[column] === FORBIDDEN ? FORBIDDEN : level,
        ),
  );
  const rowDetails = source.rowDetails?.map(({ heading, values }) => {
    const fresh = newer.source.rowDetails?.find((detail) => detail.heading === heading)?.values;
    return { heading, values: values.map((value, row) => fresh?.[from[row] ?? -1] ?? value) };
  });
  const pins = problem.pins?.filter(([row, column]) => ratings[row]![column] !== FORBIDDEN);
  const gone = [...from.keys()].filter((row) => from[row] === undefined);
  return withClassRulesOf(start, {
    problem: gone.reduce<Table>((table, row) => takeOut(table, "rows", row), { ...problem, ratings, pins }),
    source: { ...source, rowDetails },
  });
}
