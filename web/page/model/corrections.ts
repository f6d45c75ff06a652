/** What a person changes in "How it was read", as changes to the reader's settings. */
import { groupBy } from "../../tables/common/collections";
import type { SheetView } from "../../tables/propose/describe";
import { WISH_ROLES, type Listing, type RowRole, type Use } from "../../tables/mapping/mapping";
import { SHEET_SETTINGS, type SheetSetting } from "../../tables/settings/corrections";
import { spansInWords } from "../../tables/sheets/spans";
import type { Layout, SettingName, Settings } from "../../tables/types";

const ABOUT_SHEETS = new Set<SettingName>([
  ...SHEET_SETTINGS,
  "layout",
  "sheet",
  "header",
  "nameColumns",
  "ignore",
  "transpose",
  "scale",
]);

/** Whether a notice under this setting is best judged beside the sheet itself. */
export const isAboutSheets = (setting: SettingName | undefined): boolean =>
  setting !== undefined && ABOUT_SHEETS.has(setting);

const entriesOf = (settings: Settings, setting: SheetSetting, { name }: SheetView): string[] =>
  (settings[setting] ?? []).flatMap((entry) =>
    entry.startsWith(`${name}:`) ? [entry.slice(name.length + 1)] : [],
  );

/** Replaces what some settings say of one sheet. */
export function saying(
  settings: Settings,
  { name }: SheetView,
  said: Partial<Record<SheetSetting, string[]>>,
): Settings {
  const changes = Object.entries(said).map(([setting, entries]) => {
    const others = (settings[setting as SheetSetting] ?? []).filter((entry) => !entry.startsWith(`${name}:`));
    return [setting, [...others, ...entries.map((entry) => `${name}:${entry}`)]] as const;
  });
  return Object.fromEntries(changes);
}

export function roleText({ role, rank = 1, scope }: Use): string {
  return `${role}${role === "choice" || role === "ticks" ? rank : ""}${scope ? `@${scope}` : ""}`;
}

/** The other columns keep the roles on screen, unless they hold wishes of a kind that cannot go with the new one. */
export function withRole(settings: Settings, sheet: SheetView, changes: Map<number, Use>): Settings {
  const [{ role }] = [...changes.values()] as [Use];
  const gives = (use: Use): boolean =>
    WISH_ROLES.includes(role) && WISH_ROLES.includes(use.role)
      ? (role === "rating") !== (use.role === "rating")
      : sheet.lists === "nothing" && use.role === "ignore";
  const columns = sheet.columns.map((column, index) => {
    const use = changes.get(index) ?? column;
    return {
      letter: column.letter,
      text: changes.has(index) || !gives(use) ? roleText(use) : "",
      rank: use.role === "name" ? (use.rank ?? Infinity) : 0,
    };
  });
  const roles = [...groupBy(columns, ({ text }) => text)].flatMap(([text, own]) => {
    const names = own.toSorted((a, b) => a.rank - b.rank || 0).map(({ letter }) => letter);
    const letters =
      text === "name"
        ? names.join()
        : spansInWords(
            columns,
            (column) => column.text === text,
            ({ letter }) => letter,
          );
    return text ? [`${letters}=${text}`] : [];
  });
  const lists = sheet.isMain || sheet.lists === "nothing" ? [] : [sheet.lists];
  const shorthands = sheet.isMain && { layout: undefined, nameColumns: undefined, ignore: undefined };
  return { ...saying(settings, sheet, { roles, lists }), ...shorthands };
}

export function withRowRole(settings: Settings, sheet: SheetView, line: number, role: RowRole): Settings {
  const headings = sheet.rows.filter((row) => row.role === "heading").map((row) => row.line);
  const others = entriesOf(settings, "rowRoles", sheet).filter((entry) => !entry.startsWith(`${line}=`));
  if (role === "heading") {
    const isBeside = headings.some((other) => Math.abs(other - line) === 1);
    return saying(settings, sheet, {
      rowRoles: others,
      headingRows: [[...(isBeside ? headings : []), line].join()],
    });
  }
  const rest = headings.filter((other) => other !== line);
  const headingRows = rest.length < headings.length && { headingRows: [rest.join() || "0"] };
  return saying(settings, sheet, { rowRoles: [...others, `${line}=${role}`], ...headingRows });
}

/** A range overrules what was said of single rows, but a row of capacities stays one. */
export function withRows(
  settings: Settings,
  sheet: SheetView,
  setting: "headingRows" | "dataRows",
  text: string,
): Settings {
  const rowRoles = entriesOf(settings, "rowRoles", sheet).filter((entry) => !/=(?:data|ignore)$/.test(entry));
  return saying(settings, sheet, { [setting]: text ? [text] : [], rowRoles });
}

/** The columns are guessed afresh for the new layout. */
export const withLayout = (settings: Settings, sheet: SheetView, layout: Layout): Settings => ({
  ...saying(settings, sheet, { roles: [] }),
  layout,
  ignore: undefined,
});

export function withRunning(settings: Settings, sheet: SheetView, runsAcross: boolean): Settings {
  if (runsAcross === sheet.runsAcross) return {};
  const runs = [runsAcross ? "across" : "down"];
  return saying(settings, sheet, { runs, roles: [], rowRoles: [], headingRows: [], dataRows: [] });
}

export const withListing = (
  settings: Settings,
  sheet: SheetView,
  main: SheetView | undefined,
  lists: Listing,
): Settings => ({
  ...saying(settings, sheet, { lists: [lists], roles: [] }),
  ...(main && { sheet: main.name }),
});

/** The ratings are to come from `sheet`, in place of `main`. */
export function withMain(settings: Settings, sheet: SheetView, main: SheetView | undefined): Settings {
  const afresh = (before: Settings, view: SheetView): Settings => ({
    ...before,
    ...saying(before, view, { lists: [], roles: [] }),
  });
  const { lists, roles } = afresh(main ? afresh(settings, main) : settings, sheet);
  const undone = {
    layout: undefined,
    transpose: undefined,
    scale: undefined,
    nameColumns: undefined,
    ignore: undefined,
  };
  return { ...undone, lists, roles, sheet: sheet.name };
}

export const withSame = ({ same = [] }: Settings, from: string, to: string): Settings => ({
  same: [...same, `"${from}"="${to}"`],
});

/** What a person picks is no guess any more, even where it is what was guessed. */
export function corrected(settings: Settings, change: Settings): Settings {
  const guessed = Object.entries(settings.guessed ?? {}).filter(([name]) => !(name in change));
  return { ...settings, ...change, guessed: Object.fromEntries(guessed) };
}
