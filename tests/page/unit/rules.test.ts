/** Rules as the page states them, and as they are made again to another reading. */
import { describe, expect, test } from "vitest";
import { EXAMPLES } from "../../../web/page/examples/examples";
import { templateXlsx } from "../../../web/page/examples/template";
import { replay } from "../../../web/page/model/edits";
import { withNewerAnswers } from "../../../web/page/model/newer-answers";
import { optionTableOf } from "../../../web/page/model/option-table";
import { statedRules } from "../../../web/page/model/rules/index";
import { readPlaces } from "../../../web/page/model/typed-places";
import { toTable, withEdits, withPutBack } from "../../../web/page/model/work";
import { sentenceOf } from "../../../web/page/text/rule-sentences";
import { parseProject, writeProject } from "../../../web/tables";
import { read, warnings } from "../../tables/support";

const WISHES = `
  Name,Class,1st choice,2nd choice
  Ana,7a,Art,Judo
  Ben,7a,Art,Hike
  Cleo,7a,Judo,Art
  Dan,7b,Hike,Judo
  Eva,7b,Judo,Hike
  Finn,7b,Art,Judo`;
/** In another order, without Ben, and with Gus. */
const NEWER = WISHES.replace("Ben,7a,Art,Hike\n", "").replace("Ana", "Gus,7b,Hike,Art\nAna");
const OPTIONS = "Workshop,Min,Max\nArt,2,4\nJudo,2,5\nHike,0,6";

async function opened(input, settings?) {
  const { problem, source } = await read(input, settings);
  return { title: "", problem: toTable(problem), source, edits: [] };
}

const form = (wishes = WISHES, options = OPTIONS) => opened({ "wishes.csv": wishes, "options.csv": options });
const adding = (...rules) => rules.map((to) => ({ kind: "rule", to }));
const sentences = (data) => statedRules(data).map((rule) => sentenceOf(rule, data.source));
const names = (...people) => ({ names: people });

const SLOTS = { kind: "slots", names: ["AM", "PM"] };
const SLOTS_SAID = "The slots are AM and PM, with one option in each.";
const FULL_DAY = { kind: "runs", options: ["Hike"], runs: [["AM", "PM"]] };
const CLASS_7B = { detail: "Class", values: ["7b"] };

const RULES = [
  [{ kind: "runs", options: ["Judo"], runs: [["PM"]] }, "Judo runs only in PM."],
  [FULL_DAY, "Hike fills AM + PM."],
  [{ kind: "may-close" }, "Any option is cancelled if it misses its minimum."],
  [{ kind: "may-close", options: ["Art"] }, "Art is cancelled if it misses its minimum."],
  [{ kind: "together", who: names("Ana", "Dan") }, "Keep Ana and Dan together."],
  [{ kind: "apart", who: CLASS_7B }, "Keep those with “Class” 7b apart."],
  [{ kind: "clash", options: ["Art", "Hike"] }, "Nobody takes more than one of Art and Hike."],
  [{ kind: "share", detail: "Class", load: { max: 2 } }, "Each option takes at most 2 from each “Class”."],
  [
    { kind: "share", detail: "Class", load: { min: 1, max: 2 }, options: ["Art"] },
    "Art takes 1 to 2 from each “Class”.",
  ],
  [{ kind: "open-to", options: ["Judo"], who: CLASS_7B }, "Judo is open only to those with “Class” 7b."],
  [
    { kind: "priority", who: names("Eva"), turn: 1, strict: true },
    "Priority 1 goes to Eva, whatever that costs the rest.",
  ],
];

describe.each(RULES)("%j", (rule, sentence) => {
  test("is stated as it was given, also by a project file", async () => {
    const work = withEdits(await form(), adding(SLOTS, rule));
    expect(statedRules(work)).toEqual([SLOTS, rule]);
    const { problem, source } = parseProject(writeProject(work));
    expect(sentences({ problem: toTable(problem), source })).toEqual([SLOTS_SAID, sentence]);
  });

  test("holds for a newer export, and leaves nothing behind when it is removed", async () => {
    const start = await form(NEWER);
    const newer = replay(start, adding(SLOTS, rule));
    expect([newer.waiting, ...sentences(newer)]).toEqual([0, SLOTS_SAID, sentence]);
    const bare = replay(
      newer,
      [rule, SLOTS].map((from) => ({ kind: "rule", from })),
    );
    expect(writeProject(bare)).toEqual(expect.stringContaining('"version":1'));
    expect(bare.problem).toMatchObject({ columns: start.problem.columns, ratings: start.problem.ratings });
  });
});

test("rules from the page and from a spreadsheet give one problem", async () => {
  const byHand = replay(
    await form(),
    adding(
      SLOTS,
      FULL_DAY,
      { kind: "together", who: names("Ana", "Ben") },
      { kind: "share", detail: "Class", load: { max: 2 } },
    ),
  );
  const byFile = await opened({
    "wishes.csv": WISHES,
    "options.csv":
      "Workshop,Slot,Min,Max,Max per class\nArt,AM; PM,2,4,2\nJudo,AM; PM,2,5,2\nHike,AM + PM,0,6,2",
    "together.csv": "Ana,Ben",
  });
  const { rowLoad, ...rest } = byFile.problem;
  expect(byHand.problem).toMatchObject({ ...rest, rowLoad });
});

test("a clash names a full day once, or nobody could take it", async () => {
  const { problem } = replay(
    await form(),
    adding(SLOTS, FULL_DAY, { kind: "clash", options: ["Judo", "Hike"] }),
  );
  expect(problem.clashes.at(-1).columns.map((column) => problem.columns[column])).toEqual([
    "Hike (AM)",
    "Judo (AM)",
    "Judo (PM)",
  ]);
});

test("a rule goes on without someone who left, and waits if too few are left", async () => {
  const edits = adding(
    { kind: "together", who: names("Ana", "Ben", "Cleo") },
    { kind: "apart", who: names("Ben", "Dan") },
  );
  const newer = replay(await form(NEWER), edits);
  expect([newer.waiting, ...sentences(newer)]).toEqual([1, "Keep Ana and Cleo together."]);
});

test("someone who is taken out leaves their team, and rejoins it when put back", async () => {
  const work = withEdits(await form(), adding({ kind: "together", who: names("Ana", "Dan") }));
  const out = withEdits(work, [{ kind: "take-out", side: "rows", name: "Dan", had: { max: 1 } }]);
  expect(sentences(out)).toEqual([]);
  expect(sentences(withPutBack(out, "rows", 3))).toEqual(["Keep Ana and Dan together."]);
});

test("newcomers fall under the rules for classes, even in work that has no files", async () => {
  const rules = [
    { kind: "share", detail: "Class", load: { max: 2 } },
    { kind: "open-to", options: ["Judo"], who: CLASS_7B },
  ];
  const work = withEdits(await form(), [...adding(...rules), { kind: "add", side: "rows", name: "Hal" }]);
  const { problem } = withNewerAnswers(work, await form(NEWER));
  expect(problem.quotas.map(({ rows }) => rows.map((row) => problem.rows[row]).join())).toEqual([
    "Ana,Ben,Cleo",
    "Dan,Eva,Finn,Gus",
    "Ana,Ben,Cleo,Hal",
  ]);
});

test("where every option may close, so may one that gets a minimum later", async () => {
  const edits = [
    ...adding({ kind: "may-close" }),
    { kind: "load", side: "columns", name: "Hike", load: { min: 3 } },
  ];
  expect(replay(await form(), edits).problem.optional).toEqual([0, 1, 2]);
});

test("a changed tier keeps its turn", async () => {
  const tier = (name, turn) => ({ kind: "priority", who: names(name), turn, strict: false });
  const edits = [
    ...adding(tier("Ana", 1), tier("Ben", 2)),
    { kind: "rule", from: tier("Ana", 1), to: tier("Cleo", 1) },
  ];
  expect(replay(await form(), edits).problem.priority).toEqual({ tiers: [[2], [1]] });
});

describe("with slots", () => {
  const week = async (...edits) => replay(await form(), [...adding(SLOTS, FULL_DAY), ...edits]);
  const places = ({ problem }) =>
    problem.columns.map((name, column) => `${name} ${problem.columnLoad[column].max}`);

  test("a renamed slot keeps its sessions, and a new one has what ran in all", async () => {
    const load = { kind: "load", side: "columns", name: "Art (PM)", load: { max: 9 } };
    const renamed = await week(load, ...adding({ kind: "slots", names: ["AM", "Late", "Night"] }));
    expect(places(renamed).slice(0, 3)).toEqual(["Art (AM) 4", "Art (Late) 9", "Art (Night) 4"]);
    expect(sentences(renamed)[1]).toBe("Hike fills AM + Late.");
  });

  test("an option is added, renamed and merged with all its sessions", async () => {
    const { problem } = await week(
      { kind: "add", side: "columns", name: "Yoga" },
      { kind: "rename", side: "columns", name: "Hike", to: "Walk" },
      { kind: "rename", side: "columns", name: "Art", to: "Judo" },
    );
    expect(problem.columns.join()).toBe("Walk (AM),Walk (PM),Judo (AM),Judo (PM),Yoga (AM),Yoga (PM)");
    expect(problem).toMatchObject({ bundles: [[0, 1]], clashes: [{ columns: [2, 3] }, { columns: [4, 5] }] });
  });

  test("what was said of an option, or pasted for it, holds for each session", async () => {
    const data = await week({ kind: "rate", row: "Ana", columns: ["Art"], levels: [null] });
    expect([...data.problem.ratings[0]]).toEqual([0, 0, 3, 3, 2, 2]);
    const pasted = replay(data, readPlaces("Art 7\njudo (pm) 8", data.problem));
    expect(places(pasted).toSpliced(2, 2)).toEqual([
      "Art (AM) 7",
      "Art (PM) 7",
      "Judo (AM) 5",
      "Judo (PM) 8",
    ]);
  });

  test("a pin replaces those that it could not hold with", async () => {
    const pins = (...columns) => week(...columns.map((column) => ({ kind: "pin", row: "Ana", column })));
    expect((await pins("Art (AM)", "Judo (PM)")).problem.pins).toHaveLength(2);
    expect((await pins("Art (AM)", "Art (PM)")).problem.pins).toEqual([[0, 1]]);
    expect((await pins("Judo (PM)", "Hike (AM)")).problem.pins).toEqual([[0, 2]]);
  });

  test("the grid has a column an option, unless its sessions are rated differently", async () => {
    const { problem } = await week({ kind: "rate", row: "Ana", columns: ["Art (PM)"], levels: [null] });
    expect(optionTableOf(problem)).toMatchObject({
      columns: ["Art (AM)", "Art (PM)", "Hike", "Judo"],
      sessions: [[0], [1], [2, 3], [4, 5]],
    });
  });
});

test("the workbook to fill in reads back with every rule, and no doubt", async () => {
  const input = { "people-and-options.xlsx": templateXlsx() };
  expect(warnings(await read(input))).toBe("");
  expect(sentences(await opened(input))).toEqual([
    "The slots are Morning and Afternoon, with one option in each.",
    "Climbing runs only in Afternoon.",
    "Cooking runs only in Morning.",
    "Hike fills Morning + Afternoon.",
    "Any option is cancelled if it misses its minimum.",
    "Robotics takes at most 4 from each “Class”.",
    "Climbing is open only to those with “Class” 8a.",
    "Priority 1 goes to Pupil D, where the counts are the same.",
    "Keep Pupil C and Pupil D apart.",
    "Keep Pupil A and Pupil B together.",
  ]);
});

test("the project week has the rules that its name promises", () => {
  const kinds = statedRules(EXAMPLES.find(({ name }) => name === "Project week").work()).map(
    ({ kind }) => kind,
  );
  expect(new Set(kinds)).toEqual(new Set(["slots", "runs", "may-close", "share", "apart", "together"]));
});
