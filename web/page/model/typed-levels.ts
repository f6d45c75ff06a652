/** What is typed or pasted into the grid, as levels. */
import { FORBIDDEN } from "../../../wasm/levels";
import type { Pair } from "../../../wasm/types";
import { counted } from "../text/format";
import type { Table } from "./work";

const FORBIDDING = ["x", "×", "0", "-"];

/** By a level's name or else its position; `partly` also takes the start of a name. A blank is the worst level. */
export function levelOf(text: string, levels: string[], { partly = false } = {}): number | undefined {
  const typed = text.trim().toLowerCase();
  if (typed === "") return levels.length;
  const names = levels.map((name) => name.toLowerCase());
  if (names.includes(typed)) return names.indexOf(typed) + 1;
  if (FORBIDDING.includes(typed)) return FORBIDDEN;
  // On a scale of numbers, such as stars, a position would be mistaken for a rating.
  const numeric = names.some((name) => /^-?\d+$/.test(name));
  if (!numeric && /^\d+$/.test(typed) && Number(typed) <= levels.length) return Number(typed);
  const begun = partly ? names.findIndex((name) => name.startsWith(typed)) : -1;
  return begun < 0 ? undefined : begun + 1;
}

export const notALevel = (text: string, levels: string[]): string =>
  `“${text}” is not a level. Use ${levels.slice(0, 8).join(", ")}${levels.length > 8 ? ", …" : ""}, or x to forbid the pair.`;

function splitBlock(text: string, levels: string[]): string[][] {
  const lines = text.replace(/\r?\n$/, "").split(/\r\n?|\n/);
  if (lines.every((line) => levelOf(line, levels) !== undefined && !line.includes("\t"))) {
    return lines.map((line) => [line]);
  }
  const separator = ["\t", ";", ","].find((mark) => text.includes(mark));
  return lines.map((line) => (separator ? line.split(separator) : line.trim().split(/ +/)));
}

/** The levels of cells pasted at `corner`. Throws, naming the cell, if one is no level or they do not fit. */
export function readBlock(
  text: string,
  table: Pick<Table, "rows" | "columns" | "levels">,
  [top, left]: Pair,
): number[][] {
  const cells = splitBlock(text, table.levels);
  const width = cells.reduce((widest, line) => Math.max(widest, line.length), 0);
  if (top + cells.length > table.rows.length || left + width > table.columns.length) {
    throw new Error(
      `${counted(cells.length, "row")} of ${counted(width, "cell")} do not fit here. ` +
        "Start higher or further left, or paste a whole new table into the box above.",
    );
  }
  return cells.map((line, down) =>
    line.map((cell, across) => {
      const level = levelOf(cell, table.levels);
      if (level !== undefined) return level;
      const place = `${table.rows[top + down]!}, ${table.columns[left + across]!}`;
      throw new Error(`Nothing was pasted. At ${place}: ${notALevel(cell, table.levels)}`);
    }),
  );
}
