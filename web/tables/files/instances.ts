/** The bare lists of numbers in which researchers publish instances, as sheets with headings. */
import { largest, sum } from "../common/collections";
import { checkLevels } from "../common/limits";
import { makeSheet, numberedRows, type Sheet } from "../sheets/sheet";
import type { Reporter } from "../settings/journal";

const numbersIn = (line: string): string[] => line.match(/[\d.+-]+/g) ?? [];

/** OR-Library: the size, then the costs row by row, wrapped over any number of lines. */
function costs(name: string, lines: string[]): Sheet[] | undefined {
  const [size = [], ...body] = lines.map(numbersIn);
  const values = body.flat();
  const [rows, columns] = [Number(size[0]), Number(size.at(-1))];
  const isWholeRow = body.every((line) => line.length === size.length);
  if (size.length > 2 || rows < 2 || rows * columns !== values.length || isWholeRow) return undefined;
  const cells = Array.from({ length: rows }, (_, row) => values.slice(row * columns, (row + 1) * columns));
  return [makeSheet(name, numberedRows(cells))];
}

/** The counts that open a Glasgow file, and the lines of each side, which number themselves from 1. */
function sidesOf(lines: string[]): string[][] | undefined {
  // An older form gives 0, then a count a line.
  const start = lines[0] === "0" ? 3 : 1;
  const counts = numbersIn(lines.slice(start === 3 ? 1 : 0, start).join(" ")).map(Number);
  if (counts.length < 2 || counts.length > 3 || start + sum(counts) > lines.length) return undefined;
  let end = start;
  const sides = counts.map((count) => lines.slice(end, (end += count)));
  const isNumbered = sides.every(
    (side) => side.length > 0 && side.every((line, index) => parseInt(line) === index + 1),
  );
  return isNumbered && !/^\d/.test(lines[end] ?? "") ? sides : undefined;
}

/** Glasgow: students with their lists, ties in brackets; then projects; then perhaps lecturers. */
function glasgow(name: string, lines: string[], journal: Reporter): Sheet[] | undefined {
  const [students, projects, lecturers] = sidesOf(lines) ?? [];
  if (!students || !projects) return undefined;
  const lists = students.map((line) =>
    (line.match(/\([^()]*\)|\d+/g) ?? []).map((tier) => numbersIn(tier).join(";")),
  );
  const depth = largest(lists.map((list) => list.length - 1));
  checkLevels(name, depth);
  const choices = Array.from({ length: depth }, (_, rank) => `Choice ${rank + 1}`);

  // With colons, a lower quota stands before the upper one, and a lecturer has a target between the two.
  const loadIn = (line: string, hasTarget: boolean): string[] => {
    const [id = "", first = "", ...rest] = numbersIn(line);
    return line.split(":").length > 3
      ? [id, first, ...rest.slice(hasTarget ? 1 : 0)]
      : [id, "", first, ...rest];
  };
  const width = lecturers ? 4 : 3;
  const sheets = {
    Students: [["Student", ...choices], ...lists],
    Projects: [["Project", "Min", "Max", "Lecturer"], ...projects.map((line) => loadIn(line, false))].map(
      (row) => row.slice(0, width),
    ),
    ...(lecturers && {
      Lecturers: [["Lecturer", "Min", "Max"], ...lecturers.map((line) => loadIn(line, true).slice(0, 3))],
    }),
  };
  journal.note("glasgow-instance", { file: name });
  return Object.entries(sheets).map(([tab, cells]) =>
    makeSheet(`${name}, sheet ${tab}`, numberedRows(cells)),
  );
}

/** Undefined for any other text. */
export function readInstance(name: string, text: string, journal: Reporter): Sheet[] | undefined {
  if (!/^\s*\d+(?:[ \t]+\d+){0,2}[ \t]*\n/.test(text)) return undefined;
  const lines = text
    .split("\n")
    .map((line) => line.trim())
    .filter(Boolean);
  return glasgow(name, lines, journal) ?? (/[^\d\s.+-]/.test(text) ? undefined : costs(name, lines));
}
