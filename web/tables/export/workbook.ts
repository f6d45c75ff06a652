import { utils, writeXLSX } from "@e965/xlsx";
import { largest } from "../common/collections";
import { assignmentCells, type Decided } from "./assignment";
import type { Cells } from "./csv";
import { listsOf } from "./lists";

const WIDEST_COLUMN = 60;
/** Excel holds no more in a cell, or in a sheet's name. */
const LONGEST_TEXT = 32_767;
const LONGEST_NAME = 31;

/** In a workbook, _x0041_ stands for "A" unless its first character is itself written so. */
const literally = (text: string): string => text.replace(/_(?=x[\da-f]{4}_)/gi, "_x005F_");

/** Excel forbids some characters and "History", and tells no names apart by case. */
function sheetName(title: string, taken: Set<string>): string {
  const cut = (ending: string) => {
    const plain = title
      .replace(/[\\/?*[\]:\p{Cc}]|_(?=x[\da-f]{4}_)/giu, " ")
      .slice(0, LONGEST_NAME - ending.length);
    return (plain.replace(/^[\s']+|[\s'\p{Surrogate}]+$/gu, "") || "Sheet") + ending;
  };
  let name = cut("");
  for (let copy = 2; taken.has(name.toLowerCase()); copy++) name = cut(` (${copy})`);
  taken.add(name.toLowerCase());
  return name;
}

/** Names are stored as text, so none can run as a formula. */
export function workbookOf(sheets: [title: string, cells: Cells][]): Uint8Array {
  const workbook = utils.book_new();
  const names = new Set(["history"]);
  for (const [title, whole] of sheets) {
    const cells = whole.map((row) =>
      row.map((cell) => (typeof cell === "string" ? literally(cell.slice(0, LONGEST_TEXT)) : cell)),
    );
    const sheet = utils.aoa_to_sheet(cells, { dense: true });
    sheet["!cols"] = Array.from({ length: largest(cells.map(({ length }) => length)) }, (_, column) => ({
      wch: Math.min(WIDEST_COLUMN, 2 + largest(cells.map((row) => String(row[column] ?? "").length))),
    }));
    utils.book_append_sheet(workbook, sheet, sheetName(title, names));
  }
  return new Uint8Array(
    writeXLSX(workbook, { type: "array", compression: true, bookSST: true }) as ArrayBuffer,
  );
}

/** A sheet for each view. A line a person tells more than "By person" only where somebody has several options. */
export function assignmentXlsx(decided: Decided): Uint8Array {
  const { pairs } = decided.solution;
  const hasSeveral =
    decided.problem.slots !== undefined || new Set(pairs.map(([row]) => row)).size < pairs.length;
  return workbookOf([
    ["By person", assignmentCells(decided, "person")],
    ["By option", assignmentCells(decided, "option")],
    ["Summary", assignmentCells(decided, "summary")],
    ...(hasSeveral ? [["A line a person", assignmentCells(decided, "timetable")] as [string, Cells]] : []),
  ]);
}

/** A sheet for each list, under its whole title, since the sheet's name may be cut. */
export function listsXlsx(decided: Decided, by: string): Uint8Array {
  const lists = listsOf(decided, by);
  if (lists.length === 0) return workbookOf([["Lists", [["Nobody is placed."]]]]);
  return workbookOf(
    lists.map(({ title, facts, cells }) => [title, [[title], ...facts.map((fact) => [fact]), [], ...cells]]),
  );
}
