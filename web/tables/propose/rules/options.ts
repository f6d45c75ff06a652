/** The columns beside an option's name that give a rule: whether it may close, when it runs, and whom it takes. */
import { highest, share } from "../../common/collections";
import { nameKey, plainWords } from "../../common/text";
import { CLASS_ROLES, type Role, type Use } from "../../mapping/mapping";
import { classesIn } from "../../rules/classes";
import { classesNamed, itemsOfClasses } from "../../rules/open-to";
import type { Detail } from "../../types";
import { speaksOfShares } from "../../vocabulary/headings";
import {
  admissionAskedBy,
  boundIn,
  ruleHintOf,
  speaksOfAge,
  speaksOfClass,
  unitIn,
} from "../../vocabulary/rules";
import { tickIn } from "../../vocabulary/ticks";
import { holdsCounts } from "../load-hints";
import { isNumeric, type ColumnProfile, type Profile } from "../profile";
import { allOf, NO_RULE, onlyDoubt, type RuleGuess } from "./guess";
import { mayTickSlots, proposeSlots, tickUses } from "./slots";

/** What the other sheets tell. */
export interface Surroundings {
  people: number;
  /** Of the people. */
  details: Detail[];
  /** The slots that have wishes of their own. */
  blocks: string[];
}

const stemsOf = (text: string): string[] =>
  plainWords(text)
    .split(" ")
    .map((word) => word.replace(/(?<=..)(?:es|s|e|en)$/, "").replace(/(?<=..)s$/, ""));

/** The detail of "Max per class" or "Class max" is headed "Class", "Which class are you in?" or, failing those, "Form". */
function detailInHeading(heading: string, details: Detail[]): Detail | undefined {
  const [unit, own] = [unitIn(heading), stemsOf(heading)];
  const holds = (words: string[], others: string[]): boolean => others.every((word) => words.includes(word));
  const named = details.filter((detail) => holds(own, stemsOf(detail.heading)));
  const asked = unit ? details.find((detail) => holds(stemsOf(detail.heading), stemsOf(unit))) : undefined;
  const alike = speaksOfClass(heading) ? details.find((detail) => speaksOfClass(detail.heading)) : undefined;
  return highest(named, (detail) => detail.heading.length) ?? asked ?? alike;
}

/** The detail whose values most of a column's cells name. */
function detailInCells({ sample }: ColumnProfile, details: Detail[]): Detail | undefined {
  const items = [...new Set(sample.flatMap(itemsOfClasses))];
  const fits = details.map((detail) => {
    const classes = classesIn(detail);
    return { detail, fit: share(items, (item) => classesNamed([item], classes).length > 0) };
  });
  return highest(
    fits.filter(({ fit }) => fit >= 0.5),
    ({ fit }) => fit,
  )?.detail;
}

/** An age of 7 must not be taken for class 7a. */
function detailOf(column: ColumnProfile, role: Role, details: Detail[]): Detail | undefined {
  const headed = detailInHeading(column.heading, details);
  if (role === "max-per" || role === "min-per" || speaksOfAge(column.heading)) return headed;
  return role === "open-to" ? detailInCells(column, details) : (headed ?? detailInCells(column, details));
}

function asAdmission(column: ColumnProfile, details: Detail[]): RuleGuess | undefined {
  const role = ruleHintOf(column.heading) ? undefined : admissionAskedBy(column.heading);
  const detail = role && (role === "open-to" || isNumeric(column)) && detailOf(column, role, details);
  if (!role || !detail) return undefined;
  return {
    uses: [[column.index, { role, scope: detail.heading }]],
    doubts: [["column-limits-who-may-take", { label: column.label, detail: detail.heading }]],
  };
}

function asClassRule(column: ColumnProfile, hasGroups: boolean, details: Detail[]): RuleGuess | undefined {
  const { heading, hint } = column;
  const bound = holdsCounts(column) && hint !== "max" && hint !== "min" ? boundIn(heading) : undefined;
  const role = ruleHintOf(heading) === "open-to" ? "open-to" : bound && (`${bound}-per` as const);
  if (!role || (hint === "groupMax" && hasGroups)) return undefined;
  const detail = detailOf(column, role, details);
  if (detail) return { uses: [[column.index, { role, scope: detail.heading }]], doubts: [] };
  const isRule = role === "open-to" || speaksOfShares(heading);
  return isRule ? onlyDoubt("limit-only-a-detail", { label: column.label }) : undefined;
}

function asYesOrNo({ index, heading, sample }: ColumnProfile): RuleGuess | undefined {
  const role = ruleHintOf(heading);
  const isAnswer = (cell: string): boolean =>
    tickIn(cell) !== undefined || nameKey(cell) === nameKey(heading);
  const fits =
    (role === "optional" || role === "must-run" || role === "full-day") && share(sample, isAnswer) >= 0.5;
  return fits ? { uses: [[index, { role }]], doubts: [] } : undefined;
}

export function proposeOptionRules(
  columns: ColumnProfile[],
  profile: Profile,
  around: Surroundings,
): RuleGuess {
  const hasGroups = columns.some(({ hint }) => hint === "group");
  const filled = columns.filter(({ sample }) => sample.length > 0);
  const guesses = new Map(
    filled.map((column) => [
      column,
      asYesOrNo(column) ??
        asAdmission(column, around.details) ??
        asClassRule(column, hasGroups, around.details),
    ]),
  );
  const rest = filled.filter((column) => !guesses.get(column));
  return allOf([
    ...Array.from(guesses.values(), (guess) => guess ?? NO_RULE),
    proposeSlots(rest, profile, around),
  ]);
}

/** Roles that a person gave, with the scopes that they left open. */
export function withScopes(
  given: Map<number, Use>,
  { columns }: Profile,
  details: Detail[],
): Map<number, Use> {
  const open = (...roles: Role[]): ColumnProfile[] =>
    columns.filter(({ index }) =>
      roles.some((role) => given.get(index)?.role === role && !given.get(index)!.scope),
    );
  const slots = open("slot");
  const isCrossed = ({ sample }: ColumnProfile): boolean =>
    sample.every((cell) => tickIn(cell) !== undefined);
  const areTicks = slots.length > 1 ? slots.every(mayTickSlots) : slots.every(isCrossed);
  const classes = open(...CLASS_ROLES).map((column): [number, Use] => {
    const { role } = given.get(column.index)!;
    const likely = details.find(({ heading }) => speaksOfClass(heading)) ?? details[0];
    const detail = detailOf(column, role, details) ?? likely;
    return [column.index, { role, ...(detail && { scope: detail.heading }) }];
  });
  return new Map([...given, ...(areTicks ? tickUses(slots) : []), ...classes]);
}
