import { expect, test } from "vitest";
import { PLAIN_SOURCE } from "../../../web/page/model/work";
import { shorten } from "../../../web/page/text/format";
import { levelMarks } from "../../../web/page/text/levels";
import { ruleList } from "../../../web/page/text/rule-list";
import { statusText } from "../../../web/page/text/status";
import { tradeOff } from "../../../web/page/text/trade-off";
import { table } from "./table";

const CHOICES = ["1st choice", "2nd choice", "Not listed"];

test("a trade-off speaks of people, or of pairs where people have several", () => {
  expect(tradeOff(table({ levels: CHOICES }), [3, 9, 9], [5, 8, 9])).toBe(
    "2 more get their 1st choice; 3 fewer get their 2nd choice; 1 more gets something they did not list.",
  );
  expect(tradeOff(table({ levels: ["Yes", "No"], rowLoad: { max: 2 } }), [1, 4], [2, 4])).toBe(
    "1 more pair is “Yes”; 1 fewer pair is “No”.",
  );
});

test("a long trade-off keeps both ends of the scale", () => {
  const levels = Array.from("abcdefghij");
  const text = tradeOff(
    table({ levels }),
    levels.map(() => 0),
    levels.map((_, index) => index + 1),
  );
  expect(text).toMatch(/“b”; 1 more gets “i”; 1 more gets “j”; 6 levels in between change too\.$/);
});

test("only a finished search is called complete", () => {
  for (const phase of ["searching", "paused", "stopped", "failed"] as const) {
    expect(statusText(phase, 1234, false)).not.toContain("complete");
  }
  expect(statusText("complete", 1, true)).toBe("1 solution within your limits. The list is complete.");
});

test("an unfinished search does not claim that there are more, which is not proved", () => {
  expect(statusText("paused", 1234, false)).toBe(
    "Paused at 1,234 solutions. The list is partial: there may be more.",
  );
});

test("cells show the longest marks that fit", () => {
  expect(levelMarks(CHOICES, 12)).toEqual(["1st choice", "2nd choice", "·"]);
  expect(levelMarks(CHOICES, 4)).toEqual(["1st", "2nd", "·"]);
  expect(levelMarks(["Yes", "Maybe", "No"], 4)).toEqual(["Y", "M", "N"]);
  expect(levelMarks(["10", "2", "No preference"], 4)).toEqual(["10", "2", "·"]);
  expect(levelMarks(["Very high", "High", "Very low"], 4)).toEqual(["1", "2", "3"]);
});

test("shortening never cuts a character in half", () => {
  expect(shorten("🙂🙂🙂🙂", 2)).toBe("🙂…");
});

test("the printed rules leave none out", () => {
  const problem = table({
    columnLoad: [{ max: 2 }, { max: 2 }, { max: 0 }],
    groups: [{ name: "Hall", columns: [0, 1], min: 1, max: 3 }],
    pins: [[0, 0]],
  });
  expect(ruleList({ title: "", problem, source: PLAIN_SOURCE, seed: 0 })).toEqual([
    "Levels, best first: Yes, Maybe, No.",
    "2 people: 1 option each.",
    "3 options: 2 places each, except as follows.",
    "Taken out: Chess.",
    "Hall (Art, Band): 1 to 3 places in all.",
    "Pinned: A gets Art.",
    "Forbidden: B and Band.",
  ]);
});
