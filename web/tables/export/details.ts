/** What the exports say about people and options besides their names. */
import { columnName } from "../../../wasm/wording/names";
import type { Problem } from "../../../wasm/types";
import { commonest } from "../common/collections";
import { capitalised, PEOPLE } from "../common/wording";
import { optionAt, scheduleOf } from "../sessions/schedule";
import type { Detail, Source } from "../types";

export interface Described {
  problem: Problem;
  source?: Source | undefined;
}

/** Without its slot. */
export function optionName(problem: Problem, column: number): string {
  return problem.slots ? optionAt(scheduleOf(problem), column).name : columnName(problem, column);
}

/** The group of each option, unless a detail gives it already. Names such as "Supervisor 3" give the heading. */
function groupDetail({ groups = [], ratings }: Problem, given: Detail[]): Detail[] {
  const values = Array.from(ratings[0]!, () => "");
  for (const { name, columns } of groups) for (const column of columns) values[column] = name;
  const isGiven = given.some((detail) =>
    values.every((name, column) => !name || name === detail.values[column]),
  );
  if (groups.length === 0 || isGiven) return [];
  const stem = commonest(groups.map(({ name }) => /^(\p{L}+) (?:\d+|\p{Lu})$/u.exec(name)?.[1]));
  return [{ heading: stem ?? "Group", values }];
}

/** No two have one heading, nor that of a column before them, since a mail merge goes by headings. */
export function detailsOf({ problem, source }: Described): { rows: Detail[]; columns: Detail[] } {
  const { rowNoun, columnNoun } = source ?? PEOPLE;
  const { rowDetails = [], columnDetails = [] } = source ?? {};
  const taken = new Set([rowNoun.one, columnNoun.one, "rating", ...(problem.slots ? ["slot"] : [])]);
  const renamed = (details: Detail[], owner: string) =>
    details.map(({ heading: own, values }) => {
      const longer = `${capitalised(owner)}: ${own}`;
      let heading = taken.has(own.toLowerCase()) ? longer : own;
      for (let copy = 2; taken.has(heading.toLowerCase()); copy++) heading = `${longer} (${copy})`;
      taken.add(heading.toLowerCase());
      return { heading, values };
    });
  return {
    rows: renamed(rowDetails, rowNoun.one),
    columns: renamed([...columnDetails, ...groupDetail(problem, columnDetails)], columnNoun.one),
  };
}

export const headingsOf = (details: Detail[]): string[] => details.map(({ heading }) => heading);

/** Blanks for nobody. */
export const valuesAt = (details: Detail[], index: number | undefined): string[] =>
  details.map(({ values }) => values[index ?? -1] ?? "");
