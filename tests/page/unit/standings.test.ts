import { expect, test } from "vitest";
import { listedChoices, suitsLines, unlistedLevel } from "../../../web/page/model/listed-choices";
import { bestMissed, optionStandings, peopleStandings } from "../../../web/page/model/standings";
import { PLAIN_SOURCE } from "../../../web/page/model/work";
import { gainAndLoss } from "../../../web/page/text/picks";
import { shortNames } from "../../../web/page/text/short-names";
import { table } from "./table";

const problem = table({
  ratings: [
    [1, 2, 3],
    [1, 2, 3],
    [3, 3, 3],
    [1, 3, 2],
    [1, 2, 2],
  ],
  rows: ["Lucky", "Second", "Silent", "Unplaced", "Out"],
  rowLoad: [1, 1, 1, 1, 0].map((max) => ({ max })),
});
const pairs = [
  [0, 0],
  [1, 1],
  [2, 2],
];

test("people come worst served first, with the silent and the taken out apart", () => {
  const people = peopleStandings({ problem, source: PLAIN_SOURCE }, pairs);
  const named = (wanted) =>
    people.filter(({ group }) => group === wanted).map(({ row }) => problem.rows[row]);
  expect(["answered", "silent", "out"].map(named)).toEqual([
    ["Unplaced", "Second", "Lucky"],
    ["Silent"],
    ["Out"],
  ]);
});

test("an option's demand leaves out those who were taken out", () => {
  expect(optionStandings(problem, pairs)[0]).toMatchObject({ demand: [3, 0, 1], missed: 2 });
});

test("the best missed option is one that the person may have and has not", () => {
  expect([0, 1].map((row) => bestMissed(problem, pairs, row))).toEqual([1, 0]);
  expect(bestMissed(table(), [[1, 2]], 1)).toBe(0);
});

test("a line of choices holds what was listed, and what was given without being listed", () => {
  const sparse = table({ ratings: [[3, 2, 3, 3, 1, 3, 3, 3, 3, 3]], rows: ["A"], columns: undefined });
  expect([suitsLines(sparse), suitsLines(table())]).toEqual([true, false]);
  expect(listedChoices(sparse, 0, unlistedLevel(sparse), [7])).toEqual([
    { index: 4, level: 1, isAssigned: false },
    { index: 1, level: 2, isAssigned: false },
    { index: 7, level: 3, isAssigned: true },
  ]);
});

test("a cost names the worst level where that changes, and a gain the best", () => {
  const levels = ["1st", "2nd", "3rd", "Unlisted"];
  expect(gainAndLoss(levels, [5, 8, 20, 20], [7, 15, 19, 20])).toEqual({
    gain: "2 more “1st”",
    loss: "1 more “Unlisted”",
  });
  expect(gainAndLoss(levels, [5, 8, 20, 20], [4, 15, 20, 20])).toEqual({
    gain: "7 more “2nd” or better",
    loss: "1 fewer “1st”",
  });
});

test("long names that begin alike are cut where they stay different", () => {
  const names = ["Reading", "Writing"].map((end) => `First-Year Seminar in the Humanities: ${end}`);
  const short = shortNames([...names, "Art"], 24);
  expect(short).toEqual([
    expect.stringMatching(/^First.*Reading$/),
    expect.stringMatching(/Writing$/),
    "Art",
  ]);
  expect(short[0].length).toBeLessThanOrEqual(25);
});
