/** Rules from flags, and what the report says of them. */
import { expect, test } from "vitest";
import { folderWith } from "./support";

const FILES = {
  "wishes.csv": "Name,1st choice,2nd choice\nAna,Art,Judo\nBen,Art,Judo\nCleo,Judo,Art\nDan,Judo,Chess",
  "options.csv": "Workshop,Min,Max\nArt,2,4\nJudo,2,4\nChess,2,4",
  "old.csv": "Name,Workshop\nAna,Judo\nBen,Art\nCleo,Judo\nDan,Drums\nEva,Art",
};

test("minimums that cannot be met point to --may-close, which names what closes", () => {
  const { run } = folderWith(FILES);
  const forced = run("wishes.csv options.csv");
  expect([forced.status, forced.stderr]).toEqual([
    1,
    expect.stringMatching(/CHECK: A minimum.*\[--may-close\]/),
  ]);
  expect(run("wishes.csv options.csv --may-close").stdout).toContain("\nClosed: Chess.\n");
});

test("with --slots, who gets what is a timetable, which --check reads back", () => {
  const { run } = folderWith(FILES);
  const { stdout } = run("wishes.csv --slots 2 --capacity 4");
  expect(stdout).toContain("4 people, 3 options in 2 slots");
  expect(stdout).toMatch(/\nPerson +Round 1 +Round 2\nAna +(Art +Judo|Judo +Art)\n/);
  run("wishes.csv --slots 2 --capacity 4 --out week.csv");
  expect(run("wishes.csv --slots 2 --capacity 4 --check week.csv").stdout).toContain("no other beats it");
});

test("--keep notes who is gone and counts the moves, and a project file keeps it", () => {
  const { run } = folderWith(FILES);
  const kept = run("wishes.csv --capacity 4 --keep old.csv --save day2.oap.json");
  expect(kept.stderr).toContain("no longer there: Drums and Eva.");
  expect(kept.stdout).toMatch(/Moves: 0 of 3 announced places\.[^]*\nAna +Judo/);
  expect(run("day2.oap.json --extra-moves 1").stdout).toMatch(
    /Moves: 1 of 3 announced places, for 1 person\.[^]*\nAna +Art/,
  );
});

test.each([
  ["--extra-moves 1", "Name its file with --keep"],
  ["--slots 0", "--slots takes a whole number from 1 to 100"],
  ["--priority first", "--priority takes ties or strict"],
  ["--keep old.csv --out old.csv", "old.csv is an input"],
])("%s is refused", (flags, message) => {
  const { status, stderr } = folderWith(FILES).run(`wishes.csv ${flags}`);
  expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
});
