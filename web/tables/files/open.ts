/** Files to what they hold, going by content and never by extension. */
import { isRecord } from "../common/collections";
import { refuse } from "../common/input-error";
import type { Journal } from "../settings/journal";
import { checkFileSize, FILE_LIMITS } from "../common/limits";
import { makeSheet, numberedRows, type Sheet } from "../sheets/sheet";
import { tidy } from "../common/text";
import type { InputFile } from "../types";
import { decodeText } from "./decode";
import { splitDelimited } from "./delimited";
import { readInstance } from "./instances";
import { jsonSheets, parseJson } from "./json";
import { readNotation } from "./notations";
import { isOldWorkbook, isWorkbook, readWorkbook } from "./workbook";
import { isZip, unzip } from "./zip";

export type Content =
  | { kind: "sheet"; name: string; sheet: Sheet }
  | { kind: "preflib"; name: string; text: string }
  | { kind: "project"; name: string; json: Record<string, unknown> };

const PREFLIB = /^#\s?(?:NUMBER\sALTERNATIVES|ALTERNATIVE\sNAME\s\d+|DATA\sTYPE)\s?:/im;

/** The number of alternatives, a line for each, then three totals. */
function isOldPreflib(text: string): boolean {
  const alternatives = /^\s*(\d{1,6}) *\n[01] *,/.exec(text)?.[1];
  if (alternatives === undefined) return false;
  const totals = text.trimStart().split("\n", Number(alternatives) + 2)[Number(alternatives) + 1];
  return /^\d+ *, *\d+ *, *\d+ *$/.test(totals ?? "");
}

const fromSheets = (sheets: Sheet[]): Content[] =>
  sheets.filter(({ rows }) => rows.length > 0).map((sheet) => ({ kind: "sheet", name: sheet.name, sheet }));

const NOT_TABLES = [
  [/^\s*<(?:\?xml|!doctype|html|table)/i, "file-is-markup"],
  [/^\+(?:chooser|choice|slot)\(/m, "file-is-wassign"],
] as const;

function checkLines(name: string, text: string): void {
  let lines = 0;
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) {
    if (++lines > FILE_LIMITS.lines) refuse("too-many-lines", { file: name, limit: FILE_LIMITS.lines });
  }
}

function openText(name: string, fenced: string, journal: Journal): Content[] {
  checkLines(name, fenced);
  const text = fenced.replace(/^```.*/gm, "");
  if (PREFLIB.test(text) || isOldPreflib(text)) return [{ kind: "preflib", name, text }];
  for (const [pattern, code] of NOT_TABLES) if (pattern.test(text)) refuse(code, { file: name });
  const instance = readInstance(name, text, journal);
  if (instance) return fromSheets(instance);
  const json = parseJson(name, text);
  if (isRecord(json) && ("problem" in json || ("levels" in json && "ratings" in json))) {
    return [{ kind: "project", name, json }];
  }
  if (json) return fromSheets(jsonSheets(name, json, journal));
  return fromSheets([makeSheet(name, readNotation(text) ?? numberedRows(splitDelimited(name, text)))]);
}

const nameOf = (file: InputFile): string => tidy(file.name) || "The pasted text";

function openFile(file: InputFile, journal: Journal): Content[] {
  const [name, bytes] = [nameOf(file), file.bytes];
  checkFileSize(name, bytes.length);
  if (isOldWorkbook(bytes)) return fromSheets(readWorkbook(name, new Uint8Array(bytes)));
  if (!isZip(bytes)) return openText(name, decodeText(name, bytes, journal), journal);

  const entries = unzip(name, bytes);
  if (isWorkbook(entries)) return fromSheets(readWorkbook(name, entries));
  // Google Forms and EasyChair hand out their CSV files zipped.
  return Object.entries(entries)
    .filter(([path]) => /\.(?:csv|tsv|txt|dat|cat|[st]o[ci])$/i.test(path))
    .filter(([path]) => !path.startsWith("__MACOSX"))
    .flatMap(([path, entry]) => openText(tidy(path), decodeText(tidy(path), entry, journal), journal));
}

const isFile = (file: unknown): file is InputFile =>
  isRecord(file) && typeof file.name === "string" && ArrayBuffer.isView(file.bytes);

/** Settings find a sheet by its name, so two files with one name are told apart. */
function withOwnNames(contents: Content[]): Content[] {
  const copies = new Map<string, number>();
  return contents.map((content) => {
    const copy = (copies.get(content.name) ?? 0) + 1;
    copies.set(content.name, copy);
    if (copy === 1 || content.kind !== "sheet") return content;
    const name = `${content.name} (${copy})`;
    return { ...content, name, sheet: { ...content.sheet, name } };
  });
}

/** Never empty. */
export function openFiles(files: unknown, journal: Journal): Content[] {
  if (!Array.isArray(files) || files.length === 0 || !files.every(isFile)) refuse("files-not-a-list");
  const opened = files.map((file) => ({ file, contents: openFile(file, journal) }));
  const empty = opened.filter(({ contents }) => contents.length === 0);
  const names = empty.map(({ file }) => nameOf(file));
  if (empty.length === files.length) refuse("all-files-empty", { file: names[0]! });
  for (const file of names) journal.warn("file-empty", { file });
  return withOwnNames(opened.flatMap(({ contents }) => contents));
}
