/** A further sheet whose rows each name people who are to be together, or apart. */
import { peopleIn, withNamesJoined } from "../../names/items";
import { share } from "../../common/collections";
import { SAMPLE } from "../../sheets/frame";
import { cellAt } from "../../sheets/sheet";
import { companyAskedBy } from "../../vocabulary/rules";
import { ownName, topicOf } from "../../vocabulary/topics";
import type { Doubt } from "../doubt";
import { usesOf, type ColumnProfile, type Profile } from "../profile";
import type { Guess } from "./registers";
import type { Known } from "./subject";

/** The columns that name people and no options. */
export function columnsNamingPeople(
  { columns }: Profile,
  { rows: people, columns: options }: Known,
): ColumnProfile[] {
  return columns.filter(({ sample }) => {
    const names = sample.flatMap((cell) => peopleIn(cell, people));
    return share(names, (name) => people.find(name) !== undefined && options.find(name) === undefined) >= 0.5;
  });
}

/** The columns that hold names in two parts, such as a last and a first name. */
function columnsOfParts({ columns, rows }: Profile, { rows: people }: Known): ColumnProfile[] {
  const lines = rows.slice(0, SAMPLE).map((row) => {
    const cells = columns.map(({ index }) => cellAt(row, index));
    return withNamesJoined(cells, people).map((text, at) => text !== cells[at]);
  });
  return columns.filter((_, at) => share(lines, (isPart) => isPart[at]) >= 0.5);
}

/**
 * Without `asked`, its headings, its name or a column must say which. One that sets a person beside others is a list
 * of people.
 */
export function proposeCompany(
  profile: Profile,
  known: Known,
  asked?: "together" | "apart",
): Guess | undefined {
  const { name } = profile.sheet;
  const kinds = profile.columns.find(
    ({ sample }) => share(sample, (cell) => cell.length < 30 && companyAskedBy(cell)) > 0.7,
  );
  const said =
    asked ??
    companyAskedBy(kinds?.sample[0] ?? "") ??
    companyAskedBy(ownName(name)) ??
    (topicOf(name) === "conflicts" ? "apart" : undefined);
  if (!said && !profile.columns.some(({ heading }) => companyAskedBy(heading))) return undefined;
  const naming = [...columnsNamingPeople(profile, known), ...columnsOfParts(profile, known)];
  const columns = profile.columns.filter((column) => naming.includes(column));
  const headed = columns.map(({ heading }) => companyAskedBy(heading));
  const lists = asked ?? (headed.every((kind) => kind === headed[0]) ? (headed[0] ?? said) : undefined);
  const peopleOn = profile.rows.slice(0, SAMPLE).map((row) =>
    withNamesJoined(
      columns.map(({ index }) => cellAt(row, index)),
      known.rows,
    )
      .flatMap((text) => peopleIn(text, known.rows))
      .map((person) => known.rows.findLoosely(person)),
  );
  if (!lists || !(asked ?? share(peopleOn, (people) => new Set(people).size > 1) > 0.5)) return undefined;
  const args = { sheet: name, labels: columns.map(({ label }) => label) };
  const doubt: Doubt = kinds
    ? ["rows-say-which-company", { ...args, label: kinds.label }]
    : ["rows-give-company", { ...args, kept: lists }];
  return {
    lists,
    uses: new Map([...usesOf([kinds], "constraint"), ...usesOf(columns, "name")]),
    doubts: asked ? [] : [doubt],
  };
}
