/** A project with every rule, as the page edits and describes it. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { append, merge } from "../../../web/page/model/edit-names";
import { statedRules, withoutRule } from "../../../web/page/model/rules/index";
import { PLAIN_SOURCE, toTable } from "../../../web/page/model/work";
import { ruleList } from "../../../web/page/text/rule-list";
import { parseProject } from "../../../web/tables/project/project";

const text = readFileSync(join(import.meta.dirname, "../../tables/fixtures/project-2.oap.json"), "utf8");
const data = { problem: toTable(parseProject(text).problem), source: PLAIN_SOURCE };

test("every rule follows a person who is merged into another", () => {
  expect(merge(data, "rows", 0, 2).problem).toMatchObject({
    rows: ["B", "C"],
    pins: [[1, 1]],
    teams: [[0]],
    quotas: [{ rows: [0, 1], columns: [0, 3] }],
    keep: {
      pairs: [
        [1, 1],
        [1, 3],
      ],
      extra: 1,
    },
    priority: { tiers: [[1]], strict: true },
    bundles: [[2, 3]],
  });
});

test("every rule follows an option that is merged into another", () => {
  expect(merge(data, "columns", 0, 1).problem).toMatchObject({
    columns: ["Chess", "Judo", "Yoga"],
    groups: [{ columns: [1, 2] }],
    pins: [[2, 0]],
    optional: [1, 2],
    slots: [{ name: "Monday", columns: [0, 1] }],
    clashes: [{ columns: [0] }],
    bundles: [[1, 2]],
    quotas: [{ rows: [1, 2], columns: [2] }],
    keep: {
      pairs: [
        [0, 0],
        [2, 2],
      ],
    },
    teams: [[0, 1]],
  });
});

test("a newcomer changes no rule", () => {
  const { rows, ratings } = data.problem;
  expect({ ...append(data, "rows", "D").problem, rows, ratings }).toEqual(data.problem);
});

test("every rule is put in words", () => {
  expect(ruleList(data).slice(4)).toEqual([
    "Pinned: C gets Chess.",
    "Nobody takes more than one option in Monday.",
    "Art and Yoga are in no slot.",
    "Each of Art, Judo and Yoga is cancelled if it misses its minimum.",
    "Nobody takes more than one of Art and Chess.",
    "Whoever takes one of Judo and Yoga takes them all.",
    "Keep A and B together.",
    "Each of Art and Yoga takes at most 1 of Year 7 (B and C).",
    "Priority 1 goes to C, whatever that costs the rest.",
    "Priority 2 goes to A, whatever that costs the rest.",
    "Of 2 announced places, as few as possible change, or up to 1 more.",
  ]);
});

test("each rule that is stated can be removed, and leaves the others", () => {
  const rules = statedRules(data);
  for (const rule of rules.filter(({ kind }) => kind !== "slots" && kind !== "priority")) {
    expect(statedRules(withoutRule(data, rule))).toEqual(rules.filter((other) => other !== rule));
  }
});
