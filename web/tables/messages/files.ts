/** Opening files, and the limits on their size. */
import { number, quoted } from "../common/wording";
import { cellText, place, quotes, type CellText, type InFile, type InSheet, type Place } from "./arguments";
import { curedBy, type Few } from "./catalogue";

interface Excess {
  size: number;
  limit: number;
}

const SPLIT = "Check the size, or split the problem.";

export const FILES = {
  "files-not-a-list": () => "files must be a list of one or more { name, bytes: Uint8Array }.",
  "all-files-empty": ({ file }: InFile) => `${file} is empty. Give a table with a row for each person.`,
  "file-empty": ({ file }: InFile) => `${file} is empty.`,
  "file-not-text": ({ file }: InFile) =>
    `${file} is neither text nor a workbook. Save the ratings as CSV (UTF-8) or .xlsx.`,
  "file-is-markup": ({ file }: InFile) =>
    `${file} is a web page or XML. Open it in a spreadsheet program and save it as .xlsx or CSV.`,
  "file-is-wassign": ({ file }: InFile) =>
    `${file} is a wassign script, which is a program. ` +
    "Give the choosers' ratings as a table, with a column for each choice.",
  "zip-damaged": ({ file }: InFile) => `${file} is damaged or cut short. Save or download it again.`,
  "workbook-damaged": ({ file }: InFile) =>
    `${file} cannot be opened as a workbook; it may be damaged or have a password. ` +
    "Save it again as .xlsx or CSV.",
  "quote-not-closed": (at: Place) =>
    `${place(at)}: a quotation mark is not closed at the end of its cell. Close it or remove it.`,
  "json-invalid": ({ file, reason }: InFile & { reason: string }) =>
    `${file} is not valid JSON (${reason}). Mend it or save it again.`,
  "json-not-rows": ({ file }: InFile) => `${file}: expected a list of rows, such as [[1, 2], [2, 1]].`,
  "json-values-left-out": ({ file, keys }: InFile & { keys: Few }) =>
    `Left out of ${file}: the single values ${quotes(keys)}.`,
  "glasgow-instance": ({ file }: InFile) =>
    `${file} is a Glasgow instance. Lists by projects or lecturers, and their targets, are left out.`,

  "preflib-bad-order": (line: CellText) =>
    `${cellText(line)} is not a count and an order. Write it like "2: 3,1,{2,4}".`,
  "preflib-unknown-alternative": ({ alternative, ...at }: Place & { alternative: number }) =>
    `${place(at)}: there is no alternative ${alternative}. Correct it, or name it in the header.`,
  "preflib-no-orders": ({ file }: InFile) => `${file} is empty: it has no orders. Download it again.`,
  "preflib-no-alternatives": ({ file }: InFile) =>
    `${file} is empty: it has no alternatives. Download it again.`,
  "preflib-voters-differ": ({ file, announced, voters }: InFile & { announced: number; voters: number }) =>
    `${file} announces ${number(announced)} voters but holds ${number(voters)}. It may be cut short.`,

  "too-many-megabytes": ({ file, size, limit }: InFile & Excess) =>
    `${file} has ${number(size)} MB; the limit is ${limit} MB. Remove what is not needed, or split the problem.`,
  "too-many-unpacked-megabytes": ({ file, limit }: InFile & { limit: number }) =>
    `${file} is too large: it unpacks to more than the limit of ${limit} MB. ` +
    "Save the sheet that you need as CSV.",
  "too-many-lines": ({ file, limit }: InFile & { limit: number }) =>
    `${file} has more lines than the limit of ${number(limit)}. Leave out neutral pairs, or split the problem.`,
  "too-many-workbook-cells": ({ sheet, size, limit }: InSheet & Excess) =>
    `${sheet} is too large: it spans ${number(size)} cells, and the limit is ${number(limit)}. ` +
    "Delete stray cells, or save the sheet as CSV.",
  "too-many-rows": ({ size, limit, ...at }: Place & Excess) =>
    `${place(at)} is too large: it has ${number(size)} rows, and the limit is ${number(limit)}. ${SPLIT}`,
  "too-many-columns": ({ size, limit, ...at }: Place & Excess) =>
    `${place(at)} is too large: it has ${number(size)} columns, and the limit is ${number(limit)}. ${SPLIT}`,
  "too-many-cells": ({ height, width, limit, ...at }: Place & Record<"height" | "width" | "limit", number>) =>
    `${place(at)} is too large: it has ${number(height)} rows by ${number(width)} columns, ` +
    `and the limit is ${number(limit)} cells. ${SPLIT}`,
  "too-many-levels": ({ sheet, size, limit }: InSheet & Excess) =>
    `${sheet} has ${number(size)} levels; the limit is ${limit}. ` +
    "Round or merge the ratings, or shorten the rankings.",

  ...curedBy("encoding", {
    "stray-bytes": ({ file }: InFile) =>
      `${file} is UTF-8 with some stray bytes, which were read as windows-1252. Check the accents in names.`,
    "not-utf-8": ({ file, encoding }: InFile & { encoding: string }) =>
      `${file} is not valid UTF-8 and was read as ${encoding}. Check the accents in names.`,
    "unknown-encoding": ({ encoding }: { encoding: string }) =>
      `The encoding ${quoted(encoding)} is unknown. Use a name such as windows-1250 or shift_jis.`,
  }),
};
