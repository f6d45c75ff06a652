/** Sets of people, by name or by a detail such as their class. */
import { distinct, sum } from "../../../tables/common/collections";
import { nameKey, optionKey } from "../../../tables/common/text";
import { classesIn, type Class } from "../../../tables/rules/classes";
import type { Detail, Source } from "../../../tables/types";
import { Missing, type Finder } from "../finder";
import type { Data } from "../work";
import type { Who } from "./rule";

/** Fewer people who share a value are better known by their names. */
const FEWEST_BY_DETAIL = 3;

const known = new WeakMap<Detail, Class[]>();

export function classesOf(detail: Detail): Class[] {
  if (!known.has(detail)) known.set(detail, classesIn(detail));
  return known.get(detail)!;
}

/** Those that part people into groups, as a class does and an email does not. */
export const sharedDetails = ({ rowDetails = [] }: Source): Detail[] =>
  rowDetails.filter((detail) => classesOf(detail).some(({ rows }) => rows.length > 1));

export function detailCalled({ rowDetails }: Source, heading: string): Detail {
  const detail = rowDetails?.find((own) => nameKey(own.heading) === nameKey(heading));
  if (!detail) throw new Missing();
  return detail;
}

export function rowsOf(who: Who, { source }: Data, find: Finder): number[] {
  if ("names" in who) return find.all("rows", who.names);
  const keys = who.values.map(optionKey);
  return classesOf(detailCalled(source, who.detail))
    .flatMap(({ value, rows }) => (keys.includes(optionKey(value)) ? rows : []))
    .sort((a, b) => a - b);
}

/** By a detail, if these are just the people with some of its values. */
export function whoIs(rows: number[], { problem, source }: Data, fewest = FEWEST_BY_DETAIL): Who {
  for (const detail of rows.length >= fewest ? sharedDetails(source) : []) {
    const keys = distinct(rows.map((row) => optionKey(detail.values[row]!)));
    if (keys.includes("") || 2 * keys.length > rows.length) continue;
    const classes = classesOf(detail).filter(({ value }) => keys.includes(optionKey(value)));
    if (sum(classes.map((own) => own.rows.length)) === rows.length)
      return { detail: detail.heading, values: classes.map(({ value }) => value) };
  }
  return { names: rows.map((row) => problem.rows[row]!) };
}
