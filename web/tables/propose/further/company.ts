/** A further sheet whose rows each name people who are to be together, or apart. */
import { peopleIn } from "../../names/items";
import { share } from "../../common/collections";
import { SAMPLE } from "../../sheets/frame";
import { cellAt } from "../../sheets/sheet";
import { companyAskedBy } from "../../vocabulary/rules";
import { ownName } from "../../vocabulary/topics";
import { usesOf, type ColumnProfile, type Profile } from "../profile";
import { doubtOn } from "../rules/guess";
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

/** Without `asked`, its headings or its name must say which. One that sets a person beside others is a list of people. */
export function proposeCompany(
  profile: Profile,
  known: Known,
  asked?: "together" | "apart",
): Guess | undefined {
  const said = asked ?? companyAskedBy(ownName(profile.sheet.name));
  if (!said && !profile.columns.some(({ heading }) => companyAskedBy(heading))) return undefined;
  const columns = columnsNamingPeople(profile, known);
  const headed = columns.map(({ heading }) => companyAskedBy(heading));
  const lists = asked ?? (headed.every((kind) => kind === headed[0]) ? (headed[0] ?? said) : undefined);
  const peopleOn = profile.rows
    .slice(0, SAMPLE)
    .map((row) =>
      columns
        .flatMap(({ index }) => peopleIn(cellAt(row, index), known.rows))
        .map((name) => known.rows.find(name)),
    );
  if (!lists || !(asked ?? share(peopleOn, (people) => new Set(people).size > 1) > 0.5)) return undefined;
  const finding = `of ${profile.sheet.name}: the people on one row are kept ${lists}.`;
  return { lists, uses: new Map(usesOf(columns, "name")), doubts: asked ? [] : doubtOn(columns, finding) };
}
