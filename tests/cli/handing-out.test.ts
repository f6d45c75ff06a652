/** What the command writes for a coordinator to hand out. */
import { read, utils } from "@e965/xlsx";
import { expect, test } from "vitest";
import { folderWith } from "./support";

const FILES = {
  "wishes.csv": "Name,Class,1st choice,2nd choice\nAna,7a,Art,Judo\nBen,7b,Art,Judo\nCleo,7a,Judo,Art",
  "options.csv": "Workshop,Max,Room\nArt,2,A1\nJudo,2,Gym",
};
const INPUT = "wishes.csv options.csv";

function sheetsIn(bytes) {
  const sheets = Object.entries(read(bytes).Sheets);
  return Object.fromEntries(sheets.map(([name, sheet]) => [name, utils.sheet_to_csv(sheet).split("\n")]));
}

test("--split-by writes a sheet for each option, or for each class", () => {
  const { run, bytes } = folderWith(FILES);
  run(`${INPUT} --out options.xlsx --split-by option`);
  expect(sheetsIn(bytes("options.xlsx"))).toEqual({
    Art: ["Art,", "Room: A1,", ",", "Person,Class", "Ana,7a", "Ben,7b"],
    Judo: ["Judo,", "Room: Gym,", ",", "Person,Class", "Cleo,7a"],
  });
  run(`${INPUT} --out classes.xlsx --split-by class`);
  expect(sheetsIn(bytes("classes.xlsx"))).toEqual({
    "Class 7a": ["Class 7a,,", ",,", "Person,Option,Room", "Ana,Art,A1", "Cleo,Judo,Gym"],
    "Class 7b": ["Class 7b,,", ",,", "Person,Option,Room", "Ben,Art,A1"],
  });
});

test.each([
  ["--split-by Class", "as in --out lists.xlsx"],
  ["--split-by Class --out lists.csv", "as in --out lists.xlsx"],
  ["--split-by Year --out lists.xlsx", 'Lists can go by "option", "Class" and "Room"'],
])("%s is refused", (flags, message) => {
  const { status, stderr } = folderWith(FILES).run(`${INPUT} ${flags}`);
  expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
});

test.each([
  ["person", "Person,Option,Rating,Class,Room\r\nAna,Art,1st choice,7a,A1"],
  ["timetable", "Person,Option,Class,Room\r\nAna,Art,7a,A1"],
])("--by %s carries the details", (view, start) => {
  const folder = folderWith(FILES);
  folder.run(`${INPUT} --by ${view} --out result.csv`);
  expect(folder.read("result.csv")).toContain(start);
});

test("whoever never answered loses the tie for the last place, whatever the seed", () => {
  const { run } = folderWith({
    "wishes.csv": "Name,Art,Judo,Chess\nAna,,,\nBen,yes,,no\nCleo,yes,no,\nDan,,,\nEva,yes,,",
  });
  for (const seed of [1, 2, 3]) {
    const { result } = JSON.parse(run(`wishes.csv --capacity 1 --seed ${seed} --json`).stdout);
    expect(result.solutions[0].pairs.map(([row]) => row)).toEqual([1, 2, 4]);
  }
});

test("a project keeps the name of its pick, which is found afresh under another seed", () => {
  const folder = folderWith({ "posts.txt": "1 2 3\n2 3 3\n3 3 1" });
  folder.run("posts.txt --pick generous --save posts.oap.json");
  expect(JSON.parse(folder.read("posts.oap.json")).pick).toBe("generous");
  expect(folder.run("posts.oap.json --seed 5 --save posts.oap.json").stdout).toContain("Chosen: solution 2.");
  expect(JSON.parse(folder.read("posts.oap.json")).pick).toBe("generous");
  folder.run("posts.oap.json --pick 1 --save posts.oap.json");
  expect(JSON.parse(folder.read("posts.oap.json"))).not.toHaveProperty("pick");
});
