import { utils, write } from "@e965/xlsx";
import { strToU8, zipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { readProblem } from "../../web/tables";
import { file, noticeOn, read, refusal, sketchOf, workbook } from "./support";

const CELLS = [
  ["Name", "Théâtre", "Chess, advanced"],
  ["Élève A", 1, 2],
  ["Schüler B", 2, 1],
];
const READING = "Théâtre|Chess, advanced / Élève A: 1 2 / Schüler B: 2 1";
const joined = (separator, end = "\n") => CELLS.map((row) => row.join(separator)).join(end);
const TEXT = joined(";");

const inCodePage = (codes) => Uint8Array.from(TEXT, (letter) => codes[letter] ?? letter.charCodeAt(0));
const utf16 = (text) => new Uint8Array(Buffer.from(text, "utf16le"));

describe("text reads the same", () => {
  test.each([
    ["with tabs", joined("\t")],
    ["with bars", joined("|")],
    ["with old Mac line ends", joined(";", "\r")],
    ["with doubled line ends", joined(";", "\r\r\n")],
    ["with a byte-order mark", `\ufeff${TEXT}`],
    ["with a sep= line", `sep=:\n${joined(":")}`],
    ["with spaces before quotes", 'Name, Théâtre, "Chess, advanced"\n"Élève A", 1, 2\n"Schüler B", 2, 1'],
    ["with a line break in a cell", TEXT.replace("Élève A", '"Élève\nA"')],
    ["with separate accents", TEXT.normalize("NFD")],
    ["with no-break spaces and control codes", TEXT.replace("Élève A", "\u001b[1mÉlève\u00a0A\u0000")],
    ["in UTF-16", utf16(`\ufeff${TEXT}`)],
    ["in UTF-16 without a mark", utf16(TEXT)],
    ["in big-endian UTF-16", new Uint8Array(Buffer.from(`\ufeff${TEXT}`, "utf16le").swap16())],
    ["in Windows-1252", inCodePage({})],
    ["in Mac Roman", inCodePage({ é: 0x8e, â: 0x89, É: 0x83, è: 0x8f, ü: 0x9f })],
    ["in MS-DOS's code page", inCodePage({ é: 0x82, â: 0x83, É: 0x90, è: 0x8a, ü: 0x81 })],
    [
      "in UTF-8 with a stray Windows byte",
      new Uint8Array([...strToU8(TEXT.split("ü")[0]), 0xfc, ...strToU8(TEXT.split("ü")[1])]),
    ],
    ["from a zip file", zipSync({ "Form.csv": strToU8(TEXT) })],
  ])("%s", async (_, content) => {
    expect(await sketchOf(content)).toBe(READING);
  });
});

test("a guessed encoding is a setting", async () => {
  const bytes = Uint8Array.from("Name;A;B\nP\u00f8\u009a;1;2", (letter) => letter.charCodeAt(0));
  const reading = await read(bytes);
  expect([reading.problem.rows, noticeOn(reading, "encoding").message]).toEqual([
    ["Pøš"],
    expect.stringContaining("1252"),
  ]);
  expect((await read(bytes, { encoding: "windows-1250" })).problem.rows).toEqual(["Přš"]);
  expect((await refusal(bytes, { encoding: "morse" })).details.setting).toBe("encoding");
});

test("a name with a comma stays one cell before blanks", async () => {
  expect(await sketchOf('Name;A;B\n"B, Pupil";;\nP2;1;2')).toBe("A|B / B, Pupil: 3 3 / P2: 1 2");
});

test.each(["xlsx", "xlsb", "biff8", "ods"])("a workbook is read as %s", async (type) => {
  expect(await sketchOf(workbook({ Notes: [["Wishes are on the next sheet."]], Wishes: CELLS }, type))).toBe(
    READING,
  );
});

test("a workbook's dates order submissions, and its errors name their cell", async () => {
  const dated = [
    ["Timestamp", "Name", "Choice 1"],
    [new Date(2026, 9, 2), "P1", "Art"],
    [new Date(2026, 8, 30), "P1", "Judo"],
  ];
  expect(await sketchOf(workbook({ Form: dated }))).toBe("Art / P1: 1");
  const sheet = utils.aoa_to_sheet(CELLS, { origin: "B3" });
  sheet.D5 = { t: "e", v: 0x2a };
  const bytes = new Uint8Array(write(utils.book_new(sheet), { type: "array", bookType: "xlsx" }));
  expect((await refusal(bytes)).message).toMatch(/cell D5: "#ERROR"/);
});

test.each([
  ["nothing", "", /is empty/],
  ["headings alone", "Name,Art,Judo\n", /is empty below its headings/],
  ["a form without answers", "Timestamp,Name,1st choice\n", /is empty below its headings/],
  ["an open quotation mark", 'Name,A,B\n"P1,1,2\nP2,2,1', /row 2: a quotation mark/],
  ["broken JSON", '{"levels": [', /not valid JSON/],
  [
    "a picture",
    new Uint8Array([0x89, 0x50, 0x4e, 0x47, 13, 10, 26, 10, 0, 0, 0, 13, 0, 0, 0, 1, 8, 6]),
    /neither text nor a workbook/,
  ],
  ["half a workbook", workbook({ A: CELLS }).slice(0, 3000), /damaged or cut short/],
  ["prose", "Hello", /empty|no ratings/],
])("%s is refused", async (_, content, message) => {
  expect((await refusal(content)).message).toMatch(message);
});

test("bad arguments are named", async () => {
  await expect(readProblem([])).rejects.toThrow(/^files/);
  await expect(readProblem([{ name: "a", bytes: "1" }])).rejects.toThrow(/^files/);
  await expect(readProblem([file("a", "1")], { blank: "none" })).rejects.toThrow(/^settings\.blank/);
  await expect(readProblem([file("a", "1")], { capacity: { max: NaN } })).rejects.toThrow(
    /^settings\.capacity/,
  );
  await expect(readProblem([file("a", "1")], { constructor: 1 })).rejects.toThrow(/no field "constructor"/);
});

test("UTF-8 with a stray byte is called that", async () => {
  const reading = await read(new Uint8Array([...strToU8("Name;Théâtre;B\nP"), 0xfc, ...strToU8(";1;2")]));
  expect(noticeOn(reading, "encoding").message).toContain("is UTF-8 with some stray bytes");
});
