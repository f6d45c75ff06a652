/** Runs every example in docs/formats.md. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { parseRequest } from "../../web/cli/arguments";
import { read, sketch } from "./support";

const page = readFileSync(join(import.meta.dirname, "../../docs/formats.md"), "utf8");
const examples = Object.fromEntries(
  page
    .split(/^#{2,3} /m)
    .map((section) => [
      section.split("\n")[0],
      [...section.matchAll(/^```\w+\n([^]*?)^```/gm)].map((match) => match[1]),
    ])
    .filter(([, blocks]) => blocks.length > 0),
);

const READINGS = {
  Matrix: ["matrix", "Art|Chess|Judo / Pupil A: 1 3 0 / Pupil B: 2 1 4"],
  "Pasted notation": ["matrix", "Column 1|Column 2 / Row 1: 1 2 / Row 2: 3 1"],
  "Choice columns": ["choices", "Art|Chess|Judo / Pupil A: 2 3 1 / Pupil B: 3 1 3"],
  "Tick boxes": ["ranking", "Art|Chess|Judo / Pupil A: 1 2 1 / Pupil B: 2 1 2 / Pupil C: 1 1 2"],
  "Instance files": ["choices", "1|2 / 1: 2 1 / 2: 1 1"],
  "Google Forms grid": ["matrix", "Art|Judo / Pupil A: 1 3 / Pupil B: 2 1"],
  "Microsoft Forms ranking": ["ranking", "Art|Chess|Judo / Pupil A: 2 3 1 / Pupil B: 3 1 2"],
  Moodle: ["moodle", "Art|Judo / Pupil A: 1 2 / Pupil B: 0 1"],
  "List of pairs": ["pairs", "North|South / Teacher A: 1 3 / Teacher B: 2 1"],
  HotCRP: ["hotcrp", "1|2 / Reviewer A: 1 0 / Reviewer B: 2 3"],
  EasyChair: ["easychair", "1|2 / Reviewer A: 1 0 / Reviewer B: 3 2"],
  OpenReview: ["openreview", "1|2 / ~Reviewer_A1: 1 4 / ~Reviewer_B1: 3 2"],
  PrefLib: ["preflib", "Project 0|Project 1|Project 2 / Voter 1: 2 3 1 / Voter 2: 2 3 1 / Voter 3: 3 1 3"],
  "The project file": ["project", "Art|Judo / A: 1 2 / B: 0 1"],
};

test("no example goes untested", () => {
  expect(Object.keys(examples).sort()).toEqual(
    [...Object.keys(READINGS), "Further files", "Rules", "Correcting a reading"].sort(),
  );
});

test.each(Object.entries(READINGS))("%s", async (heading, expected) => {
  for (const example of examples[heading]) {
    const { problem, settings } = await read(example);
    expect([settings.layout, sketch(problem)]).toEqual(expected);
  }
});

test("Further files", async () => {
  const { problem } = await read({ ...examples["Further files"], ratings: examples.PrefLib[0] });
  expect(problem.columnLoad).toEqual([
    { min: 0, max: 2 },
    { min: 1, max: 1 },
    { min: 0, max: 2 },
  ]);
  expect(problem.groups).toEqual([{ name: "Supervisor A", max: 2, columns: [0, 2] }]);
  expect(String(problem.ratings[0])).toBe("2,3,0");
});

test("Rules", async () => {
  const { problem } = await read({ ...examples.Rules });
  expect(problem).toMatchObject({
    columns: ["Art (Morning)", "Art (Afternoon)", "Hike (Morning)", "Hike (Afternoon)", "Judo (Afternoon)"],
    optional: [0, 1, 2, 3],
    bundles: [[2, 3]],
    teams: [[0, 1]],
    quotas: [{ rows: [0, 2], max: 1 }, { name: "Class 7a", columns: [0, 1], max: 4 }, { name: "Class 7b" }],
  });
});

test("Correcting a reading", () => {
  const [, ...words] = examples["Correcting a reading"][0].match(/[^\s\\]+/g);
  expect(parseRequest(words).settings).toMatchObject({
    headingRows: ["3-4"],
    dataRows: ["5-120"],
    roles: ["B=name", "D-F=choice", "rooms.csv:Seats=max"],
    same: ["Robotcs=Robotics"],
  });
});
