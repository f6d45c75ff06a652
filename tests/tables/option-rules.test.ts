/** Minimums that close an option, and limits by class. */
import { expect, test } from "vitest";
import { noticeOn, read, refusal, warnings } from "./support";

const wishes = (detail = "Class") => `
  Name,${detail},1st choice,2nd choice
  Ana,7a,Art,Judo
  Ben,7b,Judo,Chess
  Cleo,7A,Chess,Art
  Dan,8a,Art,Chess`;

const options = (headings, cells) =>
  [`Workshop,${headings}`, ...["Art", "Chess", "Judo"].map((name, at) => `${name},${cells[at]}`)].join("\n");

const withOptions = (headings, cells, detail?) => ({
  "wishes.csv": wishes(detail),
  "options.csv": options(headings, cells),
});

const quotasOf = async (...input: [unknown, unknown?]) =>
  (await read(...input)).problem.quotas?.map(
    ({ name, rows, columns = "all", min = 0, max }) => `${name} (${rows}): ${min}-${max} in ${columns}`,
  );

test.each([
  ["Optional", ["yes", "no", "Yes"]],
  ["May be cancelled?", ["x", "", "✓"]],
  ["Kann entfallen", ["ja", "nein", "ja"]],
  ["Facultatif", ["1", "0", "1"]],
  ["Optional", ["optional", "", "TRUE"]],
  ["Must run", ["", "x", "no"]],
])("%s: %j lets two options close", async (heading, cells) => {
  const reading = await read(
    withOptions(
      `Min,Max,${heading}`,
      cells.map((cell) => `2,3,${cell}`),
    ),
  );
  expect(reading.problem.optional).toEqual([0, 2]);
  expect(noticeOn(reading, "mayClose")?.message).toContain("forces people into Chess");
});

test("a minimum forces people in, loudly, until the setting lets it close", async () => {
  const files = withOptions("Min,Max", ["2,3", ",3", "2,3"]);
  const forced = await read(files);
  expect([forced.problem.optional, noticeOn(forced, "mayClose")?.important]).toEqual([undefined, true]);
  const closing = await read(files, { ...forced.settings, mayClose: true });
  expect([closing.problem.optional, warnings(closing)]).toEqual([[0, 2], ""]);
});

test("a cell that is neither yes nor no is refused", async () => {
  const { message } = await refusal(withOptions("Max,Optional", ["3,yes", "3,ask", "3,no"]));
  expect(message).toContain('options.csv, row 3, cell C3: "ask" is neither yes nor no');
});

test.each([
  ["Max per class", "Class"],
  ["max. pro Klasse", "Klasse"],
  ["Maximum par classe", "Classe"],
  ["Max/house", "House"],
  ["Class max", "Class"],
  ["Max per group", "Group"],
  ["Max per class", "Form"],
  ["At most per year", "Which year are you in?"],
])("%s goes by %s", async (heading, detail) => {
  const files = withOptions(`${heading},Places`, ["1,3", "1,3", "1,3"], detail);
  expect(await quotasOf(files)).toEqual(
    ["7a (0,2)", "7b (1)", "8a (3)"].map((own) => `${detail} ${own}: 0-1 in all`),
  );
  expect((await read(files)).problem.columnLoad).toEqual(Array(3).fill({ max: 3 }));
});

test("limits may differ by option, and go by a list of people", async () => {
  const files = {
    ...withOptions("Max,Min per house,Max per house", ["3,1,2", "3,,", "3,1,2"]),
    "pupils.csv": "Name,House\nAna,Red\nBen,Red\nCleo,Blue\nDan,",
  };
  expect(await quotasOf(files)).toEqual(["House Blue (2): 1-2 in 0,2", "House Red (0,1): 1-2 in 0,2"]);
});

test("a limit that fits no detail is pointed out, and can be given one", async () => {
  const files = withOptions("Max,Max per gender", ["3,1", "3,", "3,"]);
  expect(warnings(await read(files))).toContain("no column of the people fits it");
  expect(await quotasOf(files, { roles: ["options.csv:C=max-per@Class"] })).toContain(
    "Class 7b (1): 0-1 in 0",
  );
  expect((await refusal(files, { roles: ["options.csv:C=max-per@Age"] })).message).toContain(
    'which of "Class"',
  );
});

test("an option may be open to some classes, or to a year", async () => {
  expect(await quotasOf(withOptions("Max,Open to", ["3,7b; 8a", "3,all", "3,7"]))).toEqual([
    "those outside Class 7b and 8a (0,2): 0-0 in 0",
    "those outside Class 7 (3): 0-0 in 2",
  ]);
});

test("with the options down the side, their rules stand beside them", async () => {
  const { problem } = await read("Workshop,Min,Optional,Ana,Ben,Cleo\nArt,2,yes,1,2,1\nJudo,2,no,2,1,2");
  expect([problem.rows, problem.optional]).toEqual([["Ana", "Ben", "Cleo"], [0]]);
});
