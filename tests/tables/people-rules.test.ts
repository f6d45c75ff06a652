/** Teams, company and priority, under many headings. */
import { describe, expect, test } from "vitest";
import { read, refusal, said, sketch, warnings } from "./support";

const NAMES = ["Ana Oak", "Ben Elm", "Cleo Fir", "Dan Yew", "Eva Ash", "Finn Box"];
const CHOICES = ["Art,Judo", "Judo,Chess", "Chess,Art", "Art,Chess", "Judo,Art", "Art,Judo"];
const RATINGS = ["1,2,3", "3,1,2", "2,3,1", "1,3,2", "2,1,3", "1,2,3"];

const table = (headings, rows) => [headings, ...rows].join("\n");
const quotedCell = (cell = "") => `"${cell}"`;

/** `cells` are those of one more column, for the first people. */
const choosing = (heading, cells) =>
  table(
    `Name,"${heading}",1st choice,2nd choice`,
    NAMES.map((name, row) => `${name},${quotedCell(cells[row])},${CHOICES[row]}`),
  );
const rating = (heading, cells) =>
  table(
    `Name,Art,Judo,Chess,"${heading}"`,
    NAMES.map((name, row) => `${name},${RATINGS[row]},${quotedCell(cells[row])}`),
  );
const listing = (heading, cells) => ({
  "wishes.csv": choosing("Class", []),
  "people.csv": table(
    `Name,"${heading}"`,
    NAMES.map((name, row) => `${name},${quotedCell(cells[row])}`),
  ),
});

const rulesOf = ({ problem: { teams, quotas, priority } }) => ({
  ...(teams && { teams }),
  ...(quotas && { apart: quotas.map(({ rows, max }) => (max === 1 ? rows : undefined)) }),
  ...(priority && { priority }),
});

const CASES = [
  ...["Team", "Équipe", "Team no.", "Teamname", "Friend group", "Gruppe"].map((heading) => [
    heading,
    ["Owls", "owls", "", "7", "7"],
    {
      teams: [
        [0, 1],
        [3, 4],
      ],
    },
  ]),
  ...[
    "Together with",
    "Zusammen mit",
    "Who would you like to be with?",
    "Friend's name",
    "Partner",
    "Ami(e)",
  ].map((heading) => [
    heading,
    ["Ben Elm", "cleo fir", "", "-", "Box, Finn"],
    {
      teams: [
        [0, 1, 2],
        [4, 5],
      ],
    },
  ]),
  ...[
    "Not with",
    "Keep apart from",
    "Nicht mit",
    "Pas avec",
    "Conflicts",
    "Anyone you don't want to be with?",
  ].map((heading) => [
    heading,
    ["Ben Elm; Dan Yew", "Ana Oak", "nobody", "", "Ana Oak and Finn Box"],
    {
      apart: [
        [0, 1],
        [0, 3],
        [0, 4],
        [4, 5],
      ],
    },
  ]),
  ...["Priority", "Prio", "Priorität", "Priority (1 = first)"].map((heading) => [
    heading,
    ["2", "1", "", "1", "3"],
    { priority: { tiers: [[1, 3], [0], [4]] } },
  ]),
  ["Priority", ["yes", "no", "", "x"], { priority: { tiers: [[0, 3]] } }],
  ["Priority", ["Low", "High", "Medium"], { priority: { tiers: [[1], [2], [0]] } }],
];

describe.each([
  ["beside choices", choosing],
  ["beside ratings", rating],
  ["in a list of people", listing],
])("%s", (_, filesWith) => {
  test.each(CASES)("%s: %j", async (heading, cells, rules) => {
    const reading = await read(filesWith(heading, cells));
    expect(rulesOf(reading)).toEqual(rules);
    expect(sketch(reading.problem)).toBe(sketch((await read(filesWith("Class", []))).problem));
    expect(
      (await read(filesWith(heading, cells), { ...reading.settings, guessed: undefined })).problem,
    ).toEqual(reading.problem);
  });
});

test.each([
  [
    "apart.csv",
    "Ana Oak,Ben Elm\nCleo Fir,Dan Yew,Eva Ash",
    {
      apart: [
        [0, 1],
        [2, 3, 4],
      ],
    },
  ],
  ["conflicts.csv", "Pupil 1,Pupil 2\nAna Oak,Ben Elm", { apart: [[0, 1]] }],
  ["Freunde.csv", "A,B\nAna Oak,Ben Elm\nEva Ash,Ben Elm", { teams: [[0, 1, 4]] }],
  [
    "more.csv",
    "Team,Members\nOwls,Ana Oak; Dan Yew\nCats,Ben Elm; Eva Ash",
    {
      teams: [
        [0, 3],
        [1, 4],
      ],
    },
  ],
])("each row of %s is a set of people", async (name, text, rules) => {
  const reading = await read({ "wishes.csv": choosing("Class", []), [name]: text });
  expect(rulesOf(reading)).toEqual(rules);
  expect(reading.problem.columns).toEqual(["Art", "Chess", "Judo"]);
});

describe("a name that matches nobody", () => {
  test.each([
    ["Cleo Firr", "Cleo Fir"],
    ["Cleo", "Cleo Fir"],
    ["Kleo Firr", "Cleo Fir"],
    ["Zed Gum", undefined],
  ])("%s is refused by its cell", async (name, likely) => {
    const text = choosing("Together with", ["", `Ana Oak, ${name}`]);
    const { message, details } = await refusal(text);
    expect(message).toContain(`cell B3: "${name}" matches nobody`);
    expect(details.spelling).toEqual({ name, likely });
    expect((await read(text, { same: [`${name}=Cleo Fir`] })).problem.teams).toEqual([[0, 1, 2]]);
    expect((await read(text, { same: [`${name}=-`] })).problem.teams).toEqual([[0, 1]]);
  });

  test("may be someone whom only the list of people has", async () => {
    const people = table("Name", [...NAMES, "Zed Gum"]);
    const { problem } = await read({ "wishes.csv": choosing("Not with", ["Zed Gum"]), "people.csv": people });
    expect(problem.quotas).toEqual([{ name: "Ana Oak and Zed Gum", rows: [0, 6], max: 1 }]);
  });
});

test("names under an unknown heading are pointed out, and take the role that is given", async () => {
  const text = choosing("Kaveri", ["Ben Elm", "", "Dan Yew"]);
  const guessed = await read(text);
  expect([rulesOf(guessed), warnings(guessed)]).toEqual([{}, expect.stringContaining("names people")]);
  expect(rulesOf(await read(text, { roles: ["Kaveri=apart"] }))).toEqual({
    apart: [
      [0, 1],
      [2, 3],
    ],
  });
});

test.each([
  ["a guess that is overruled", choosing("Team", ["A", "A"]), { roles: ["Team=detail"] }],
  ["a column that is set aside", choosing("Team", ["A", "A"]), { ignore: ["Team"] }],
  ["a group that everybody has", choosing("Group", [..."AABBCC"]), {}],
  ["an option named like a rule", rating("Tandem", [..."123123"]), {}],
  ["an option done with friends", rating("Cooking with friends", [..."123123"]), {}],
])("%s gives no rule", async (_, text, settings) => {
  expect(rulesOf(await read(text, settings))).toEqual({});
});

test("priority is strict when asked, and a cell that is none is refused", async () => {
  const reading = await read(choosing("Priority", ["1"]), { priority: "strict" });
  expect(reading.problem.priority).toEqual({ tiers: [[0]], strict: true });
  expect((await refusal(choosing("Priority", ["1", "2", "soon"]))).message).toContain(
    'cell B4: "soon" is no priority',
  );
  expect(said(await read(choosing("Class", []), { priority: "strict" }))).toContain("had no effect");
});

test("guessed places have room for the largest team", async () => {
  expect((await read(choosing("Team", [..."AAAA"]))).problem.columnLoad).toEqual({ max: 4 });
});
