/** What became of each sheet, and of its rows. */
import { joined } from "../../../wasm/wording/phrases";
import { counted, quoted } from "../common/wording";
import type { Listing } from "../mapping/mapping";
import type { Layout, SettingName } from "../types";
import {
  each,
  list,
  place,
  quotes,
  series,
  type InSheet,
  type Labels,
  type Names,
  type Place,
} from "./arguments";
import { curedBy, type Few } from "./catalogue";

interface Listed extends InSheet {
  lists: Listing;
}

interface Shape {
  layout: Layout;
  hasHeadings: boolean;
}

interface InRow {
  row: number;
}

interface Rows {
  rows: Few<number>;
}

const LAYOUTS: Record<Layout, string> = {
  matrix: "a matrix of ratings",
  choices: "columns of choices, best first",
  ranking: "a list of options in one cell",
  moodle: "Moodle's fair allocation export",
  pairs: "a list with one line for each pair",
  hotcrp: "HotCRP review preferences",
  easychair: "EasyChair bids",
  openreview: "OpenReview bids",
  preflib: "a PrefLib file",
  project: "a project file",
};

const CELLS = { one: "cell", many: "cells" };
const CONFLICTS = { one: "forbidden pair", many: "forbidden pairs" };
const PINS = { one: "pinned pair", many: "pinned pairs" };

const HIDDEN_IS_READ = "What is hidden was read like the rest.";

const readAs = ({ layout, hasHeadings }: Shape): string =>
  `Read as ${LAYOUTS[layout]}, ${hasHeadings ? "with" : "without"} headings.`;

export const SHEETS = {
  "rival-reading": ({ rival, labels, ...shape }: Shape & Labels & { rival: Layout; setting: SettingName }) =>
    `${readAs(shape)} It could also be ${LAYOUTS[rival]}, in ${quotes(labels, 4)}.`,
  "added-by-rules": ({ names }: Names) => `Added, though the ratings do not mention them: ${list(names)}.`,

  ...curedBy("sheet", {
    "ratings-from": ({ sheet }: InSheet) => `The ratings come from ${sheet}.`,
    "no-such-sheet": ({ name, sheets }: { name: string; sheets: Few }) =>
      `There is no file or sheet ${quoted(name)}. Choose among ${quotes(sheets)}.`,
    "problem-is-elsewhere": ({ sheet, other }: InSheet & { other: string }) =>
      `${sheet} was not used: ${other} holds the problem.`,
  }),

  ...curedBy("layout", {
    "read-as": readAs,
    "read-as-preflib": () => "Read as a PrefLib file.",
    "wrong-layout": ({ sheet, layout }: InSheet & { layout: Layout }) =>
      `${sheet} cannot be read in the layout ${quoted(layout)}. Leave the layout open.`,
  }),

  ...curedBy("runs", {
    "runs-across": () => "Each column was read as one person, with their choices below.",
  }),

  ...curedBy("lists", {
    "sheet-set-aside": ({ sheet }: InSheet) => `${sheet} was not used.`,
    "sheet-hidden": ({ sheet }: InSheet) => `${sheet} was not used: it is hidden.`,
    "sheet-unused": ({ sheet }: InSheet) =>
      `${sheet} was not used. If it holds more answers, places or conflicts, say what it lists.`,
    "sheet-names-unknown": (at: Place) =>
      `${place(at)}: its names are not among the ratings. ` +
      "Spell people and options as the ratings do, or say that it lists nothing.",
    "sheet-taken-for-conflicts": ({ sheet }: InSheet) =>
      `${sheet} was read as pairs that are forbidden. They may be pins, or nothing.`,
    "sheet-gives": ({
      sheet,
      lists,
      gives,
    }: Listed & { gives: Few<"capacities" | "loads" | "groups" | "rules" | "details"> }) =>
      `${sheet} gives ${list(gives)} of ${lists}.`,
    "sheet-gives-groups": ({ sheet }: InSheet) => `${sheet} gives groups of options.`,
    "sheet-gives-pairs": ({ sheet, conflicts, pins }: InSheet & { conflicts: number; pins: number }) => {
      const given = [conflicts > 0 && counted(conflicts, CONFLICTS), pins > 0 && counted(pins, PINS)];
      return `${sheet} gives ${joined(given.filter((pairs) => pairs !== false))}.`;
    },
    "sheet-adds-names": ({ sheet, names }: InSheet & Names) =>
      `Added from ${sheet}, though the ratings do not mention them: ${list(names)}.`,
    "sheet-only-names": ({ sheet, lists }: Listed) =>
      `${sheet} changed nothing: it only names ${lists} that the ratings have.`,
    "sheet-without-pairs": ({ sheet }: InSheet) => `${sheet} changed nothing: it forbids and pins no pair.`,
    "sheet-without-groups": ({ sheet }: InSheet) =>
      `${sheet} changed nothing: no group has both options and a limit.`,
  }),

  ...curedBy("headingRows", {
    "heading-rows": ({ sheet, rows }: InSheet & Rows) =>
      `The headings of ${sheet} are in rows ${list(rows)}.`,
    "no-people-below-headings": ({ sheet }: InSheet) =>
      `${sheet} is empty below its headings. Add a row for each person, or say that it has no headings.`,
    "no-pairs-below-headings": ({ sheet }: InSheet) =>
      `${sheet} is empty below its headings. Add a line for each pair.`,
    "columns-with-one-name": ({ names }: Names) =>
      `Columns with one name are one option, with the better rating: ${quotes(names)}. ` +
      "If another row tells them apart, add it to the headings.",
  }),

  ...curedBy("dataRows", {
    "hidden-rows": ({ sheet, rows }: InSheet & Rows) => `${sheet} hides row ${list(rows)}. ${HIDDEN_IS_READ}`,
    "hidden-rows-and-columns": ({ sheet, rows, columns }: InSheet & Rows & { columns: Few }) =>
      `${sheet} hides row ${list(rows)}, and column ${list(columns)}. ${HIDDEN_IS_READ}`,
    "rows-left-out": ({ sheet, starts }: InSheet & { starts: Few<InRow & { text: string }> }) =>
      `Left out of ${sheet}: row ${list(each(starts, ({ row, text }) => `${row} (${quoted(text)})`))}.`,
    "many-rows-left-out": ({ sheet, spans }: InSheet & { spans: Few }) =>
      `Left out of ${sheet}: rows ${list(spans, 20)}.`,
    "row-named-like-a-total": ({ rows }: Rows) =>
      `Row ${list(rows)} was read as a person, though it is named like a total.`,
    "row-without-name": ({ rows }: Rows) => `Kept as a person, though it has no name: row ${list(rows)}.`,
    "row-ragged": ({ width, model, ...at }: Place & { width: number; model: InRow & { width: number } }) =>
      `${place(at)} has ${counted(width, CELLS)}, but row ${model.row} has ${model.width}. ` +
      `Write "-" for a blank, and put quotation marks round a name that holds the separator. ` +
      "To take the rows as they are, say which hold the data.",
    "pair-incomplete": (at: Place) =>
      `${place(at)} is blank. Each line needs a person and an option; fill it in or leave the line out.`,
    "maximums-added-up": ({ sheet, names }: InSheet & Names) =>
      `${sheet} has several rows for ${list(names)}. Their maximums were added up.`,
  }),

  ...curedBy("rowRoles", {
    "row-gives-minimum": ({ row }: InRow) => `Row ${row} gives the minimum of each column.`,
    "row-gives-maximum": ({ row }: InRow) => `Row ${row} gives the maximum of each column.`,
    "row-gives-open-to": ({ row }: InRow) => `Row ${row} gives the groups that may take each column.`,
    "person-may-be-capacities": ({ row, name }: InRow & { name: string }) =>
      `Row ${row} was read as a person called ${name}. It may hold capacities.`,
    "row-may-be-capacities": ({ row }: InRow) =>
      `Row ${row} has a number above each option, and was left out. It may hold capacities.`,
    "rows-unlike-answers": ({ rows, values }: Rows & { values: Few }) =>
      `Left out, as unlike the answers: row ${list(rows)} (${quoted(series(values))}). ` +
      "Check for capacities there.",
  }),

  ...curedBy("roles", {
    "hidden-columns": ({ sheet, columns }: InSheet & { columns: Few }) =>
      `${sheet} hides column ${list(columns)}. ${HIDDEN_IS_READ}`,
    "sheets-differ": ({ sheet, other }: InSheet & { other: string }) =>
      `${sheet} is not laid out like ${other}. Give their columns the same roles.`,
    "no-naming-column": ({ sheet, lists }: Listed) =>
      `${sheet} lists ${lists}, but no column names them. Say which does.`,
    "no-pair-columns": ({ sheet, lists }: Listed) =>
      `${sheet} lists ${lists}. Say which column names the person, and which the option.`,
  }),
};
