/** Project files, allocations made elsewhere, newer exports, and the lists to hand out. */
import { number, quoted } from "../common/wording";
import { cellText, each, list, quotes, series, type CellText, type InFile, type Names } from "./arguments";
import { curedBy, MOST_KEPT, type Few } from "./catalogue";
import { slipList, type Slips } from "./names";

/** A value of a JSON file. The path of the whole is empty. */
export interface InField extends InFile {
  path: string;
}

type Columns = Few<{ label: string; slot?: string }>;

const MEND = "Mend it, or save the project again.";

const field = ({ file, path }: InField): string => `${file}: ${path || "it"}`;

const columnList = (columns: Columns): string =>
  list(
    each(columns, ({ label, slot }) =>
      slot && slot !== label ? `${quoted(label)} for ${slot}` : quoted(label),
    ),
  );

const gone = ({ names }: Names): string =>
  `Left out, as they are no longer there: ${list(names, MOST_KEPT)}.`;

export const PROJECT = {
  "project-damaged": () => "The project is damaged or cut short. Save or share it again.",
  "project-too-new": ({ file, version }: InFile & { version: number }) =>
    `${file} was saved by a later release (format ${version}). Update Ordinal Assign to open it.`,
  "project-without-choice": ({ file }: InFile) =>
    `${file} holds no chosen solution. Choose one and save the project again.`,
  "saved-choice-dropped": () => "The saved choice was dropped, because the loads or the rules have changed.",

  "field-not-an-object": (at: InField) => `${field(at)} must be an object. ${MEND}`,
  "field-not-a-list": (at: InField) => `${field(at)} must be a list. ${MEND}`,
  "field-wrong-length": (at: InField & { length: number }) =>
    `${field(at)} must be a list of ${at.length}. ${MEND}`,
  "field-not-text": (at: InField) => `${field(at)} must be text. ${MEND}`,
  "field-not-a-flag": (at: InField) => `${field(at)} must be true or false. ${MEND}`,
  "field-not-one-of": (at: InField & { allowed: Few }) =>
    `${field(at)} must be one of ${series(at.allowed)}. ${MEND}`,
  "field-not-whole": (at: InField) => `${field(at)} must be a whole number. ${MEND}`,
  "field-not-a-count": (at: InField) => `${field(at)} must be a whole number from 0. ${MEND}`,
  "field-out-of-range": (at: InField & { limit: number }) =>
    `${field(at)} must be a whole number from 0 to ${at.limit}. ${MEND}`,
  "field-without-levels": (at: InField) => `${field(at)} must be a list of one level or more. ${MEND}`,
  "field-without-ratings": (at: InField) => `${field(at)} must be a list of rows that are not empty. ${MEND}`,
  "field-not-ratings": (at: InField & { length: number }) =>
    `${field(at)} must be ${at.length} ratings. ${MEND}`,
  "field-ratings-out-of-range": (at: InField & { limit: number }) =>
    `${field(at)} must be ratings from 0 to ${at.limit}. ${MEND}`,

  "allocation-read": (read: { pairs: number; personColumns: Columns; optionColumns: Columns }) =>
    `Read ${number(read.pairs)} pairs: people from column ${columnList(read.personColumns)}, ` +
    `options from column ${columnList(read.optionColumns)}.`,
  "allocation-without-columns": ({ file, person, option }: InFile & { person: string; option: string }) =>
    `${file} has no columns that name this problem's people and options. ` +
    `Write one pair a line, such as ${quoted(`${person},${option}`)}.`,
  "allocation-without-slot": ({ slots, ...cell }: CellText & { slots: Few }) =>
    `${cellText(cell)} runs in ${quotes(slots)}. Say in which, with a column for each slot.`,
  "allocation-in-wrong-slot": ({ slots, slot, ...cell }: CellText & { slots: Few; slot: string }) =>
    `${cellText(cell)} runs in ${quotes(slots)}, not in ${quoted(slot)}. ` +
    "Say in which, with a column for each slot.",
  "allocation-names-gone": gone,
  "allocation-mostly-gone": (args: Names) => `${gone(args)} Check that this is the right file.`,
  "allocation-slips": (args: Slips) =>
    `Left out, though they look like others: ${slipList(args)}. Correct any that is a slip.`,

  "no-such-detail": ({ name, allowed }: { name: string; allowed: Few }) =>
    `No detail is called ${quoted(name)}. Lists can go by ${quotes(allowed)}.`,
  "newer-export-has-option": ({ name }: { name: string }) =>
    `The newer export names “${name}”, which is not here. Add it, or rename it here, and update again.`,

  ...curedBy("scale", {
    "newer-export-has-rating": ({ level }: { level: string }) =>
      `The newer export has the rating “${level}”, which is no level here. ` +
      "Add it, or rename a level, and update again.",
  }),

  ...curedBy("layout", {
    "project-has-no-layout": ({ file }: InFile) =>
      `${file} is a project file and has no other layout. Leave the layout open.`,
  }),
};
