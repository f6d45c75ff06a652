/** .xlsx, .xls and .ods, through SheetJS. */
import { read, type CellObject, type Range, type WorkBook, type WorkSheet } from "@e965/xlsx";
import { strFromU8, strToU8, zipSync, type Unzipped } from "fflate";
import { largest, sum } from "../common/collections";
import { refuse } from "../common/input-error";
import { FILE_LIMITS } from "../common/limits";
import { filledCells, makeSheet, widthOf, type Hidden, type Row, type Sheet } from "../sheets/sheet";
import { within, type Span } from "../sheets/spans";
import { hiddenSpans, type HiddenSpans } from "./hidden";

export const isOldWorkbook = (bytes: Uint8Array): boolean =>
  [0xd0, 0xcf, 0x11, 0xe0].every((byte, index) => bytes[index] === byte);

export const isWorkbook = (entries: Unzipped): boolean =>
  "[Content_Types].xml" in entries || "content.xml" in entries;

function checkCells(sheet: string, size: number): void {
  const limit = FILE_LIMITS.workbookCells;
  if (size > limit) refuse("too-many-workbook-cells", { sheet, size, limit });
}

/** An .ods file can repeat a cell any number of times in a few bytes, and SheetJS makes each copy. */
function repeatedCells(xml: string): number {
  let [cells, rowRepeats] = [0, 1];
  for (const [tag, kind] of xml.matchAll(/<(?:[\w.-]+:)?table-(row|cell)(?=[\s/>])[^<>]*>/g)) {
    const repeats = Math.max(
      1,
      Number(/number-(?:rows|columns)-repeated\s*=\s*["']([^"']*)/.exec(tag)?.[1] ?? 1),
    );
    if (kind === "row") rowRepeats = repeats;
    else if (!tag.endsWith("/>")) cells += rowRepeats * repeats;
  }
  return cells;
}

/** Packs the entries again, so that SheetJS sees only what was measured. */
function repack(name: string, entries: Unzipped): Uint8Array {
  const safe = Object.entries(entries).map(([path, bytes]): [string, Uint8Array] => {
    if (!path.endsWith(".xml")) return [path, bytes];
    const xml = strFromU8(bytes);
    checkCells(name, repeatedCells(xml));
    // SheetJS makes a cell for every address that a link covers.
    const unlinked = xml.replace(/<(?:\w+:)?hyperlink\s[^<>]*>/g, "");
    return [path, unlinked.length < xml.length ? strToU8(unlinked) : bytes];
  });
  return zipSync(Object.fromEntries(safe), { level: 0 });
}

/** As ISO writes it, less the parts that the cell does not have. A time alone falls on the first days of 1900. */
function dateText(date: Date): string {
  if (Number.isNaN(date.getTime())) return "#ERROR";
  const [day = "", time = ""] = new Date(Math.round(date.getTime() / 1000) * 1000)
    .toISOString()
    .split(/[T.]/);
  const clock = time.replace(/:00$/, "");
  if (day < "1904-01-02") return clock;
  return clock === "00:00" ? day : `${day} ${clock}`;
}

function cellText(cell: CellObject | undefined): string {
  if (cell?.t === "e") return "#ERROR";
  return cell?.v instanceof Date ? dateText(cell.v) : String(cell?.v ?? "");
}

/** Each cell of a merged block holds its text. A title or a note, which has its row to itself, stays one cell. */
function fillMerged(rows: Row[], merges: Range[]): void {
  const byLine = new Map(rows.map((row) => [row.line - 1, row]));
  // Blocks cannot overlap, so a file whose blocks cover more than its cells is not believed.
  let room = sum(rows.map(({ cells }) => cells.length + 1));
  for (const { s: start, e: end } of merges) {
    const top = byLine.get(start.r);
    const text = top?.cells[start.c];
    if (!text || (end.c > start.c && filledCells(top).length === 1)) continue;
    for (let line = start.r; line <= end.r && byLine.has(line) && room > 0; line++) {
      const { cells } = byLine.get(line)!;
      cells.fill(text, start.c, end.c + 1);
      room -= 1 + Math.max(0, Math.min(cells.length, end.c) - start.c);
    }
  }
}

/** Goes by the cells that exist, whatever range the sheet claims. */
function sheetOf(name: string, sheet: WorkSheet | undefined): Sheet {
  const data = (sheet?.["!data"] ?? []) as (CellObject | undefined)[][];
  const found = Object.entries(data).filter(([, cells]) => cells.some((cell) => cell && cell.t !== "z"));
  const width = largest(found.map(([, cells]) => cells.length));
  checkCells(name, found.length * width);
  const rows = found.map(([index, cells]) => ({
    line: Number(index) + 1,
    cells: Array.from({ length: width }, (_, column) => cellText(cells[column])),
  }));
  fillMerged(rows, sheet?.["!merges"] ?? []);
  return makeSheet(name, rows);
}

const spansWhereHidden = (lines: ({ hidden?: boolean } | undefined)[] = []): Span[] =>
  lines.flatMap((line, index): Span[] => (line?.hidden ? [[index + 1, index + 1]] : []));

/** Only what holds something is worth a word. */
function hiddenIn({ rows, indent }: Sheet, spans: HiddenSpans): Omit<Hidden, "sheet"> {
  const singles = new Set(spans.rows.map(([first]) => first));
  const ranges = spans.rows.filter(([first, last]) => first < last);
  return {
    rows: rows.map(({ line }) => line).filter((line) => singles.has(line) || within(ranges, line)),
    columns: Array.from({ length: widthOf(rows) }, (_, index) => indent + index + 1).filter(
      (column) => within(spans.columns, column) && rows.some(({ cells }) => cells[column - indent - 1]),
    ),
  };
}

function parseWorkbook(name: string, bytes: Uint8Array): WorkBook {
  try {
    return read(bytes, {
      type: "array",
      dense: true,
      nodim: true,
      cellDates: true,
      cellFormula: false,
      cellHTML: false,
      cellText: false,
      // The old format is too small for its styles to cost much, and they say what is hidden.
      cellStyles: isOldWorkbook(bytes),
    });
  } catch {
    refuse("workbook-damaged", { file: name });
  }
}

export function readWorkbook(name: string, content: Uint8Array | Unzipped): Sheet[] {
  const bytes = content instanceof Uint8Array ? content : repack(name, content);
  const { SheetNames, Sheets, Workbook } = parseWorkbook(name, bytes);
  const spans = content instanceof Uint8Array ? [] : hiddenSpans(content);
  return SheetNames.map((tab, index) => {
    const cells = Sheets[tab];
    const sheet = sheetOf(SheetNames.length > 1 ? `${name}, sheet ${tab}` : name, cells);
    const lines = spans[index] ?? {
      rows: spansWhereHidden(cells?.["!rows"]),
      columns: spansWhereHidden(cells?.["!cols"]),
    };
    return {
      ...sheet,
      hidden: { sheet: Boolean(Workbook?.Sheets?.[index]?.Hidden), ...hiddenIn(sheet, lines) },
    };
  });
}
