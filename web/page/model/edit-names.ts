/** Changes to who and what there is. Everything that is kept by position follows them. */
import { FORBIDDEN } from "../../../wasm/levels";
import type { Load } from "../../../wasm/types";
import { renumberedRules } from "../../tables/rules/renumber";
import type { Source } from "../../tables/types";
import type { Data, Side, Table } from "./work";

const FIELDS = {
  rows: { details: "rowDetails", ids: "rowIds" },
  columns: { details: "columnDetails", ids: "columnIds" },
} as const;

/** `stem` and the first number that makes a name not yet taken. */
export function freshName(stem: string, taken: string[]): string {
  const names = new Set(taken);
  let count = taken.length + 1;
  while (names.has(`${stem} ${count}`)) count++;
  return `${stem} ${count}`;
}

/** With `change` made to each list that has an item for everything on one side. */
function withLists(source: Source, side: Side, change: (values: string[]) => string[]): Source {
  const { details, ids } = FIELDS[side];
  return {
    ...source,
    ...(source[details] && {
      [details]: source[details].map(({ heading, values }) => ({ heading, values: change(values) })),
    }),
    ...(source.upload && { upload: { ...source.upload, [ids]: change(source.upload[ids]) } }),
  };
}

/** Adds a row or a column at the worst level, with the load of the last one that is not taken out. */
export function append({ problem, source }: Data, side: Side, name: string): Data {
  const worst = problem.levels.length;
  const widened = (row: Uint8Array) => {
    const longer = new Uint8Array(row.length + 1).fill(worst);
    longer.set(row);
    return longer;
  };
  const ratings =
    side === "rows"
      ? [...problem.ratings, new Uint8Array(problem.columns.length).fill(worst)]
      : problem.ratings.map(widened);
  const newLoad = (loads: Load[]) => loads.findLast(({ max }) => max !== 0) ?? {};
  const rules = renumberedRules(problem, {
    side,
    newIndices: (index) => [index],
    heirOf: (index) => index,
    newLoad,
  });
  return {
    problem: { ...problem, ...rules, ratings, [side]: [...problem[side], name] },
    source: withLists(source, side, (values) => [...values, ""]),
  };
}

/** An option gets the better of the two ratings. A person keeps their own answers, unless they gave none. */
function mergedRatings({ ratings, levels }: Table, side: Side, from: number, into: number): Uint8Array[] {
  if (side === "rows") {
    const isSilent = ratings[into]!.every((level) => level === levels.length);
    return ratings.with(into, ratings[isSilent ? from : into]!).toSpliced(from, 1);
  }
  return ratings.map((row) => {
    const [better = FORBIDDEN] = [row[from]!, row[into]!]
      .filter((level) => level !== FORBIDDEN)
      .sort((a, b) => a - b);
    return row.with(into, better).filter((_, column) => column !== from);
  });
}

/** `from` goes, and `into` takes its pins. */
export function merge({ problem, source }: Data, side: Side, from: number, into: number): Data {
  const shifted = (index: number) => (index > from ? index - 1 : index);
  const ratings = mergedRatings(problem, side, from, into);
  const rules = renumberedRules(problem, {
    side,
    newIndices: (index) => (index === from ? [] : [shifted(index)]),
    heirOf: (index) => shifted(index === from ? into : index),
  });
  const pins = rules.pins?.filter(([row, column]) => ratings[row]![column] !== FORBIDDEN);
  return {
    problem: { ...problem, ...rules, ratings, pins, [side]: problem[side].toSpliced(from, 1) },
    source: withLists(source, side, (values) =>
      values.with(into, values[values[into] ? into : from]!).toSpliced(from, 1),
    ),
  };
}

/** Renaming to a name that is taken merges the two. */
export function rename(data: Data, side: Side, index: number, name: string): Data {
  const names = data.problem[side];
  const other = names.indexOf(name);
  if (other === index) return data;
  return other >= 0
    ? merge(data, side, index, other)
    : { ...data, problem: { ...data.problem, [side]: names.with(index, name) } };
}
