/** A further sheet as a list of pairs that are forbidden or pinned. */
import { share } from "../../common/collections";
import { isNumber, parseNumber } from "../../common/text";
import { textUnder } from "../../sheets/frame";
import { cellAt } from "../../sheets/sheet";
import { speaksOfSlots } from "../../vocabulary/slots";
import type { Doubt } from "../doubt";
import { usesOf, type ColumnProfile, type Profile } from "../profile";
import { findPairColumns, withSiblings, type Reference } from "./references";
import type { Guess } from "./registers";
import type { Known } from "./subject";

/** Among bare numbers, this tells capacities from conflicts. */
function listsEachOption({ rows, columns }: Profile, { columns: options }: Known): boolean {
  const named = new Set(rows.map((row) => options.find(cellAt(row, 0))));
  named.delete(undefined);
  return named.size === options.size && columns[1]!.sample.every(isNumber);
}

/** OpenReview's -1, 0 and 1 beside a profile. Elsewhere a 1 marks a conflict, so there must be a -1 to tell. */
function constraintColumn(
  { columns }: Profile,
  person: Reference,
  option: Reference,
): ColumnProfile | undefined {
  const hasProfiles = person.columns[0]!.sample.some((cell) => cell.startsWith("~"));
  const named = [...person.columns, ...option.columns];
  return columns.find((column) => {
    const values = column.sample.map(parseNumber);
    const areConstraints =
      values.length > 0 && values.every((value) => value === -1 || value === 0 || value === 1);
    return (
      areConstraints &&
      !named.includes(column) &&
      column.hint !== "conflict" &&
      (hasProfiles || values.includes(-1))
    );
  });
}

/** `said` is what the sheet's name, its headings or a person says that it lists. */
export function proposePairRules(
  profile: Profile,
  known: Known,
  said?: "conflicts" | "pins",
): Guess | undefined {
  const [person, option] = findPairColumns(profile, known.rows, known.columns) ?? [];
  if (!person || !option) return undefined;
  const constraint = constraintColumn(profile, person, option);
  // Unless something says that these are pairs, a 2 is more likely a capacity than "Project 2".
  const fits = ({ roster, columns }: Reference): boolean =>
    share(profile.rows, (row) => roster.find(textUnder(row, columns)) !== undefined) >= 0.5;
  const hasOnlyPairs =
    profile.columns.length === 2 ? !listsEachOption(profile, known) : constraint !== undefined;
  if (!said && !(hasOnlyPairs && fits(person) && fits(option))) return undefined;

  const uses = new Map([
    ...usesOf(
      profile.columns.filter(({ hint }) => hint === "conflict"),
      "conflict",
    ),
    ...usesOf(
      [
        said === "pins"
          ? profile.columns.find(({ heading }) => speaksOfSlots(heading) === "surely")
          : undefined,
      ],
      "slot",
    ),
    ...usesOf([constraint], "constraint"),
    ...usesOf(person.columns, "name"),
    ...usesOf(
      withSiblings(profile, option).flatMap(({ columns }) => columns),
      "option",
    ),
  ]);
  const doubt: Doubt = ["sheet-taken-for-conflicts", { sheet: profile.sheet.name }];
  return { lists: said ?? "conflicts", uses, doubts: (said ?? constraint) ? [] : [doubt] };
}
