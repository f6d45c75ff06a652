/** Each of these files would take gigabytes if it were believed. */
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { expect, test } from "vitest";
import { FILE_LIMITS } from "../../web/tables/common/limits";
import { read, refusal, sketchOf, workbook } from "./support";

const CELLS = [
  ["Name", "A", "B"],
  ["P1", 1, 2],
];
const SHEET = "xl/worksheets/sheet1.xml";

function edited(type, path, edit) {
  const entries = unzipSync(workbook({ Sheet: CELLS }, type));
  return zipSync({ ...entries, [path]: strToU8(edit(strFromU8(entries[path]))) });
}

/** Sets the unpacked size that the last entry of a zip file's directory states. */
function claiming(zip, size) {
  const bytes = Buffer.from(zip);
  bytes.writeUInt32LE(size, bytes.lastIndexOf("PK\u0001\u0002") + 24);
  return new Uint8Array(bytes);
}

const range = (n) => Array.from({ length: n }, (_, index) => index + 1);

test.each([
  ["a long file", () => new Uint8Array(FILE_LIMITS.fileBytes + 1), /the limit is 128 MB/],
  ["too many lines", () => "1\n".repeat(FILE_LIMITS.lines + 1), /more lines than the limit/],
  [
    "a PrefLib count",
    () => "# NUMBER ALTERNATIVES: 2\n9999999999: 1,2",
    /line 2 is too large: it has 9,999,999,999 rows, and the limit is 1,000,000\./,
  ],
  [
    "a PrefLib header",
    () => "# NUMBER ALTERNATIVES: 9999999999\n1: 1,2",
    /too large: it has 9,999,999,999 columns,/,
  ],
  [
    "PrefLib's count times its width",
    () => "# NUMBER ALTERNATIVES: 900000\n900000: 1",
    /has 900,000 rows by 900,000 columns/,
  ],
  [
    "a long ranking",
    () => `# NUMBER ALTERNATIVES: 300\n1: ${range(300).join(",")}`,
    /300 levels; the limit is 250/,
  ],
  ["too many levels", () => `${range(300).join(",")}\n${range(300).reverse().join(",")}`, /300 levels/],
  [
    "a sparse list",
    () =>
      `Person,Option,Rating\n${range(20_000)
        .map((n) => `p${n},o${n},1`)
        .join("\n")}`,
    /too large/,
  ],
  ["a zip file's stated size", () => claiming(workbook({ Sheet: CELLS }), 2 ** 31), /unpacks to more than/],
  ["a zip file that understates", () => claiming(zipSync({ "a.csv": new Uint8Array(2e7) }), 10), /damaged/],
  [
    "a repeated .ods cell",
    () =>
      edited("ods", "content.xml", (xml) =>
        xml
          .replace("<table:table-row", '$& table:number-rows-repeated="1000000"')
          .replace("<table:table-cell", '$& table:number-columns-repeated="16000"'),
      ),
    /too large/,
  ],
  [
    "cells far apart",
    () =>
      edited("xlsx", SHEET, (xml) =>
        xml.replace(
          "</sheetData>",
          `${range(1000)
            .map((n) => `<row r="${n + 2}"><c r="XFD${n + 2}"><v>1</v></c></row>`)
            .join("")}$&`,
        ),
      ),
    /too large/,
  ],
])("%s is refused", async (_, content, message) => {
  expect((await refusal(content())).message).toMatch(message);
});

test.each([
  ["range", (xml) => xml.replace('ref="A1:C2"', 'ref="A1:XFD1048576"')],
  [
    "link",
    (xml) =>
      xml.replace(
        "</sheetData>",
        '$&<hyperlinks><hyperlink ref="A1:XFD1048576" location="A1"/></hyperlinks>',
      ),
  ],
])("a %s over the whole sheet is not believed", async (_, edit) => {
  expect(await sketchOf(edited("xlsx", SHEET, edit))).toBe("A|B / P1: 1 2");
});

test("250 levels are in range", async () => {
  const { problem } = await read(`${range(250).join(",")}\n${range(250).reverse().join(",")}`);
  expect([problem.levels.length, problem.ratings[1][0]]).toEqual([250, 250]);
});
