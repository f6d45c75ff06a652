/** A pasted list of options and their places, as edits. */
import { optionKey, tidy } from "../../tables/common/text";
import { Roster } from "../../tables/names/roster";
import { areAlike } from "../../tables/names/spelling";
import { parseLoad } from "../../tables/vocabulary/loads";
import type { Edit } from "./edits";
import { namesOn } from "./options";
import type { Table } from "./work";

/** A name, then the most places, a range, or the least and the most in cells of their own. */
const LINE =
  /^(.*?)(?:[\t;,]\s*(\d+)(?=[\t;,]))?(?:^|[\t;,:\s])\s*(\d+(?:\s?[-–]\s?\d+)?|unlimited)[\t;,\s]*$/i;

/** Bare numbers go to the options in order. Throws, naming the line, if one cannot be read. */
export function readPlaces(text: string, table: Table): Edit[] {
  const columns = namesOn(table, "columns");
  const options = new Roster({ keyOf: optionKey });
  for (const name of columns) options.add(name);
  const lines = text
    .split(/\r\n?|\n/)
    .map((line, index) => ({
      place: `Line ${index + 1}`,
      line: line.trim(),
      parts: LINE.exec(line.trim().slice(0, 500)),
    }))
    .filter(({ line }) => line)
    // A first line without a number is the headings.
    .filter(({ parts, line }, index) => parts ?? (index > 0 || options.find(line) !== undefined));
  const isBare = lines.every(({ parts }) => parts?.[1] === "");
  if (isBare && lines.length !== columns.length) {
    throw new Error(
      `There are ${lines.length} numbers for ${columns.length} names. Give one each, or put the name before each number.`,
    );
  }
  return lines.flatMap(({ place, line, parts }, index): Edit[] => {
    const [, written = "", least, most = ""] = parts ?? [];
    const load = parseLoad(least ? `${least}-${most}` : most);
    const typed = tidy(written).replace(/^"(.*)"$/, "$1");
    if (!load || !(typed || isBare))
      throw new Error(`${place}: “${line}” is not a name and a number. Write it like “${columns[0]!}, 12”.`);
    const session = table.slots && table.columns.find((own) => optionKey(own) === optionKey(typed));
    const name = isBare ? columns[index] : (session ?? columns[options.findLoosely(typed) ?? -1]);
    if (name !== undefined) return [{ kind: "load", side: "columns", name, load }];
    const twin = columns.find((other) => areAlike(other, typed));
    if (twin) throw new Error(`${place}: there is no “${typed}”. Did you mean “${twin}”?`);
    return [
      { kind: "add", side: "columns", name: typed },
      { kind: "load", side: "columns", name: typed, load },
    ];
  });
}
