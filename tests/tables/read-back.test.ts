/** Whatever is handed out can come back as the announced allocation. */
import { expect, test } from "vitest";
import { best } from "../../dist/index.js";
import { assignmentCsv, assignmentXlsx, readAllocation, writeProject } from "../../web/tables";
import { file, read } from "./support";

/** The details name people and options too, and so could be taken for the allocation. */
const PEOPLE = `
  Name,Email,Class,Buddy,Last year,1st choice,2nd choice,3rd choice
  Ana,a@example.org,7a,Ben,Judo,Hike,Art,Judo
  Ben,b@example.org,7b,Cleo,Art,Art,Judo,Chess
  Cleo,c@example.org,7a,Dan,Chess,Judo,Chess,Art
  Dan,d@example.org,7b,Eva,Art,Chess,Art,Hike
  Eva,e@example.org,7b,Ana,Hike,Art,Chess,Judo`;
const ROLES = { roles: ["D-E=detail"] };
const places = (max) =>
  `Workshop,Max,Room,Leader\nArt,${max},1,Ben\nJudo,${max},2,Ana\nChess,${max},3,Eva\nHike,${max},4,Dan`;
const SLOTS = `
  Workshop,Slot,Max,Room
  Art,Morning; Afternoon,2,A1
  Judo,Morning; Afternoon,2,Gym
  Chess,Afternoon,2,B2
  Hike,Morning + Afternoon,2,Yard`;

const CASES = {
  "one option each, and someone without": [places(1), {}],
  "two options each": [places(3), { perRow: { max: 2 } }],
  "slots and a full day": [SLOTS, {}],
  rounds: [places(2), { slots: 3 }],
};

test.each(Object.entries(CASES))("every export reads back: %s", async (_, [options, settings]) => {
  const { problem, source } = await read(
    { "people.csv": PEOPLE, "options.csv": options },
    { ...ROLES, ...settings },
  );
  const [solution] = (await best(problem, { kind: "greedy" })).solutions;
  const decided = { problem, source, solution };
  const exports = {
    "person.csv": assignmentCsv(decided, "person"),
    "option.csv": assignmentCsv(decided, "option"),
    "timetable.csv": assignmentCsv(decided, "timetable"),
    "all.xlsx": assignmentXlsx(decided),
    "project.json": writeProject({ problem, source, chosen: solution }),
  };
  for (const [name, content] of Object.entries(exports)) {
    const { pairs } = readAllocation(file(name, content), problem, source);
    expect.soft(pairs.map(String).sort(), name).toEqual(solution.pairs.map(String).sort());
  }
});
