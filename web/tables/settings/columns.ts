/** The columns that settings name. */
import { refuse } from "../common/input-error";
import { nameKey } from "../common/text";
import type { Use } from "../mapping/mapping";
import type { Column, Frame } from "../sheets/frame";
import { columnLetter, numberOfLetters, widthOf } from "../sheets/sheet";
import type { SettingName } from "../types";
import type { Corrections } from "./corrections";

const byHeading = <C extends Column>({ columns }: Frame<C>, text: string): C[] =>
  columns.filter(({ heading }) => heading && nameKey(heading) === nameKey(text));

/** "C", or "C-F" in the direction written. Undefined unless it starts inside the sheet. */
function byLetters<C extends Column>({ sheet, columns }: Frame<C>, text: string): C[] | undefined {
  const [, first, last = first] = /^([a-z]{1,3})(?: ?[-–] ?([a-z]{1,3}))?$/i.exec(text) ?? [];
  if (!first || !last) return undefined;
  const [from, to] = [first, last].map((letters) => numberOfLetters(letters) - sheet.indent - 1) as [
    number,
    number,
  ];
  const [least, most] = [Math.min(from, to), Math.max(from, to)];
  if (least > (columns.at(-1)?.index ?? -1) && least >= widthOf(sheet.rows)) return undefined;
  const found = columns.filter(({ index }) => least <= index && index <= most);
  return from <= to ? found : found.toReversed();
}

function refuseColumn({ sheet, columns }: Frame, entry: string, setting: SettingName): never {
  const last = columnLetter(sheet, columns.at(-1)?.index ?? 0);
  refuse("entry-for-no-column", { sheet: sheet.name, setting, entry, last });
}

/** For `nameColumns` and `ignore`, in which a heading comes before a letter. */
export function columnsLabelled<C extends Column>(
  frame: Frame<C>,
  labels: string[],
  setting: SettingName,
): C[] {
  return labels.map(
    (label) =>
      byHeading(frame, label)[0] ?? byLetters(frame, label)?.[0] ?? refuseColumn(frame, label, setting),
  );
}

/** Capital letters come before headings, so that any column can be named whatever the headings are. */
function columnsListed(frame: Frame, list: string): Column[] {
  const find = (text: string): Column[] | undefined => {
    const [headed, lettered] = [byHeading(frame, text.replace(/^"(.*)"$/, "$1")), byLetters(frame, text)];
    const isCapitals = text === text.toUpperCase();
    return headed.length > 0 && !(lettered && isCapitals) ? headed : lettered;
  };
  const items = (list.match(/\s*"[^"]*"|[^,]+/g) ?? []).map((item) => item.trim());
  const found = items.map(find);
  if (found.every((columns) => columns !== undefined)) return found.flat();
  return find(list) ?? refuseColumn(frame, items[found.indexOf(undefined)]!, "roles");
}

/** The roles that a person gave, by column. Choices without a rank follow one another within their slot. */
export function givenUses(frame: Frame, { roles }: Corrections): Map<number, Use> {
  const uses = new Map<number, Use>();
  for (const [list, use] of roles) {
    for (const { index } of columnsListed(frame, list)) {
      uses.delete(index);
      uses.set(index, use);
    }
  }
  const lastRanks = new Map<string | undefined, number>();
  for (const [at, [index, use]] of [...uses].entries()) {
    if (use.role === "name") uses.set(index, { role: "name", rank: at + 1 });
    if (use.role !== "choice" && use.role !== "ticks") continue;
    const rank = use.rank ?? (lastRanks.get(use.scope) ?? 0) + 1;
    lastRanks.set(use.scope, rank);
    uses.set(index, { ...use, rank });
  }
  return uses;
}
