/** Options that only some classes may take. */
import { joined } from "../../../wasm/wording/phrases";
import type { Quota } from "../../../wasm/types";
import { distinct, groupBy } from "../common/collections";
import { refuse } from "../common/input-error";
import { optionKey, parseNumber, withoutDecimals } from "../common/text";
import type { Role } from "../mapping/mapping";
import type { Roster } from "../names/roster";
import { isNoChoice } from "../vocabulary/ratings";
import { allSlotsIn } from "../vocabulary/slots";
import { cellsAs, located, type Cell } from "./cells";
import { classesIn, detailFor, type Class } from "./classes";
import type { RuleReader } from "./reader";

/** Takes none of the `size` people but the `allowed`, who are known as `whom`. */
export function openToQuota(size: number, allowed: number[], whom: string, columns: number[]): Quota {
  const isAllowed = new Set(allowed);
  const rows = Array.from({ length: size }, (_, row) => row).filter((row) => !isAllowed.has(row));
  return { name: `those outside ${whom}`, rows, columns, max: 0 };
}

/** "7a" is one class, "7" may be 7a and 7b, "5-7" is those of three years, and "5-" those from the fifth on. */
function isMeantBy(item: string, { value }: Class): boolean {
  const [, first, last = first] = /^(\d*)(?: ?[-–] ?(\d*))?$/.exec(item) ?? [];
  const year = parseNumber(/\d+/.exec(value)?.[0] ?? "") ?? NaN;
  return (
    optionKey(item) === optionKey(value) || (Number(first) <= year && (last === "" || year <= Number(last)))
  );
}

export const itemsOfClasses = (text: string): string[] =>
  isNoChoice(text) || allSlotsIn(text) === "each" ? [] : text.split(/ ?[;,|+&] ?/).filter(Boolean);

export const classesNamed = (items: string[], classes: Class[]): Class[] =>
  classes.filter((own) => items.some((item) => isMeantBy(item, own)));

/** The two ends of a line as one range. */
function rangesIn(options: Roster): Cell[] {
  const ends = cellsAs(options, "open-from", "open-up-to").filter(({ text }) => text);
  for (const cell of ends) if (!/^\d+$/.test(withoutDecimals(cell.text))) refuse("not-a-year", located(cell));
  return Array.from(groupBy(ends, ({ index, column }) => `${index} ${column.scope}`).values(), (own) => {
    const end = (role: Role) =>
      withoutDecimals(own.findLast(({ column }) => column.role === role)?.text ?? "");
    return { ...own[0]!, text: distinct([end("open-from"), end("open-up-to")]).join("-") };
  });
}

export const readOpenTo: RuleReader = (_, { rows, columns }, journal) => {
  const cells = [...cellsAs(columns, "open-to"), ...rangesIn(columns)].filter(
    ({ text }) => itemsOfClasses(text).length > 0,
  );
  const details = cells.length > 0 ? rows.details : [];
  const quotas = [...groupBy(cells, (cell) => detailFor(cell, details))].flatMap(([detail, own]) => {
    const classes = classesIn(detail);
    const items = distinct(own.flatMap(({ text }) => itemsOfClasses(text)));
    const unknown = items.filter((item) => classesNamed([item], classes).length === 0);
    journal.note("open-by-detail", { detail: detail.heading });
    if (unknown.length > 0) journal.warn("open-to-nobody", { detail: detail.heading, values: unknown });
    return [...groupBy(own, ({ text }) => optionKey(text)).values()].map((alike) => {
      const written = itemsOfClasses(alike[0]!.text);
      return openToQuota(
        rows.size,
        classesNamed(written, classes).flatMap((allowed) => allowed.rows),
        `${detail.heading} ${joined(written)}`,
        distinct(alike.map(({ index }) => index)).sort((a, b) => a - b),
      );
    });
  });
  const binding = quotas.filter((quota) => quota.rows.length > 0);
  return binding.length > 0 ? { quotas: binding } : {};
};
