import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { MESSAGES as COMMAND } from "../../web/cli/messages";
import { InputError } from "../../web/tables";
import { asRefusal } from "../../web/tables/common/input-error";
import { MESSAGES as READERS } from "../../web/tables/messages";
import { worded } from "../../web/tables/messages/catalogue";
import { read, refusal } from "./support";

const WEB = join(import.meta.dirname, "../../web");

const sources = readdirSync(WEB, { recursive: true, encoding: "utf8" })
  .filter((path) => /\.tsx?$/.test(path))
  .map((path) => ({ isCatalogue: path.includes("messages"), text: readFileSync(join(WEB, path), "utf8") }));

const textOf = (ofCatalogues) =>
  sources.flatMap(({ isCatalogue, text }) => (isCatalogue === ofCatalogues ? [text] : [])).join("\n");

const all = (names, value) => Object.fromEntries(names.split(" ").map((name) => [name, value]));

const ITEM = { ...all("name likely text label block slot person option", "Ann"), row: 2, width: 3 };

/** A value for every argument that any message takes. */
const ARGS = {
  ...ITEM,
  ...all("file sheet path other entry last level detail group encoding flag written", "Ann"),
  ...all("size limit height length version alternative announced voters more rank best worst min max", 3),
  ...all("silent people options wishes conflicts pins pairs teams tiers pick solutions", 3),
  ...all("names labels values keys sheets columns spans questions slots details allowed gives", [
    "Ann",
    "Ben",
  ]),
  ...all("slips repeats starts matches pinned personColumns optionColumns", [ITEM]),
  ...{ layout: "matrix", rival: "pairs", lists: "options", bound: "max", counts: "first", kept: "apart" },
  ...{ rows: [2, 3], spellings: [["Art", "art"]], model: ITEM, noun: { one: "person", many: "people" } },
  ...{ setting: "roles", action: "read", reason: "Ann has two." },
};

describe.each([
  ["the readers", READERS],
  ["the command", COMMAND],
])("the messages of %s", (_, table) => {
  const codes = Object.keys(table);

  test("are each defined once, and used", () => {
    const [catalogues, callers] = [textOf(true), textOf(false)];
    expect(codes.filter((code) => catalogues.split(`"${code}":`).length !== 2)).toEqual([]);
    expect(codes.filter((code) => !callers.includes(`"${code}"`))).toEqual([]);
  });

  test("are whole sentences, which start with a capital or a name", () => {
    const isWhole = (message) =>
      /^(?:["A-Z\d]|--|files |settings[ .]).*[.?]$/.test(message) && !/undefined|NaN|\[object/.test(message);
    const messages = codes.map((code) => worded(table, code, ARGS).message);
    expect(messages.filter((message) => !isWhole(message))).toEqual([]);
  });
});

const travelled = (value) => JSON.parse(JSON.stringify(structuredClone(value)));

test("a notice has a code and arguments, which are plain data", async () => {
  const { notices } = await read("Name,Art,Judo\nAnn,1,2\nBen,3,1", {
    capacity: { max: Infinity },
    perRow: { max: 1 },
  });
  expect(notices.find(({ code }) => code === "low-is-best")).toEqual({
    message: expect.stringContaining("1 is best and 3 is worst"),
    code: "low-is-best",
    args: { best: 1, worst: 3 },
    setting: "highIsBest",
    important: true,
  });
  expect(travelled(notices)).toStrictEqual(notices);
});

test("an error has a code and its place, which reach the page", async () => {
  const error = await refusal({
    "wishes.csv": "Name,Pottery,Judo\nAnn,1,2\nBen,2,1",
    "places.csv": "Option,Capacity\nJudo,1\nPotery,1",
  });
  expect(travelled(asRefusal(error))).toEqual({
    message: 'places.csv, row 3, cell A3: "Potery" is not among the ratings. Did you mean "Pottery"?',
    code: "unknown-name",
    args: { sheet: "places.csv", row: 3, cell: "A3", text: "Potery", likely: "Pottery" },
    setting: "same",
    spelling: { name: "Potery", likely: "Pottery" },
  });
});

test("a long list is carried as its first items and its length", async () => {
  const silent = Array.from({ length: 100 }, (_, index) => `Pupil ${index + 1}`);
  const rows = ["Name,Art,Judo", "Ann,1,2", "Ben,2,1", ...silent.map((name) => `${name},,`)];
  const { notices } = await read(rows.join("\n"));
  expect(notices.find(({ code }) => code === "no-answer")).toMatchObject({
    message: expect.stringMatching(/Pupil 8 and 92 more\.$/),
    args: { names: { first: silent.slice(0, 30), count: 100 } },
  });
});

test("a program can still make an InputError from a message and details", () => {
  const error = new InputError("Give a scale.", { setting: "scale" });
  expect(error).toMatchObject({ message: "Give a scale.", details: { setting: "scale" }, code: undefined });
});
