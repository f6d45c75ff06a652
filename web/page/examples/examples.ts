/** Every person and every wish here is made up. */
import type { Noun } from "../../tables/types";
import type { Data, Table, Work } from "../model/work";
import { numbered, randomFrom, wishes } from "./made-up";
import { projectWeek, withWeekRules } from "./project-week";

const CHOICES = ["1st choice", "2nd choice", "3rd choice", "4th choice"];

function teachers(): Table {
  const ratings = "231333 333132 321333 113323 332313 312133 123233 321233 331233 321133 113232 321333";
  return {
    levels: ["Yes", "Maybe", "No"],
    ratings: ratings.split(" ").map((row) => Uint8Array.from(row, Number)),
    rows: Array.from("ABCDEFGHIJKL", (letter) => `Teacher ${letter}`),
    columns: ["Harbour", "Park", "Centre", "River", "Hill", "Moor"],
    columnLoad: { max: 2 },
  };
}

function pupils(): Table {
  const random = randomFrom(8);
  const rows = numbered("Pupil", 48);
  const columns = ["Robotics", "Cooking", "Drama", "Climbing", "Pottery", "Chess", "Choir", "Gardening"];
  return {
    levels: [...CHOICES.slice(0, 3), "Not listed"],
    ratings: rows.map(() => wishes(random, columns.length, [1, 2, 3], 4)),
    rows,
    columns,
    columnLoad: { min: 4, max: 7 },
  };
}

function students(): Table {
  const random = randomFrom(5);
  const rows = numbered("Student", 24);
  const columns = numbered("Project", 32);
  const supervisors = Array.from("ABCDEFGH", (letter) => `Supervisor ${letter}`);
  return {
    levels: [...CHOICES, "Not listed"],
    ratings: rows.map(() => wishes(random, columns.length, [1, 2, 3, 4], 5)),
    rows,
    columns,
    groups: supervisors.map((name, index) => ({
      name,
      columns: [...columns.keys()].filter((column) => column % supervisors.length === index),
      max: index < 2 ? 4 : 3,
    })),
  };
}

function reviewers(): Table {
  const random = randomFrom(17);
  const rows = numbered("Reviewer", 15);
  const columns = numbered("Paper", 20);
  return {
    levels: ["Eager", "Willing", "In a pinch", "No bid"],
    ratings: rows.map(() => wishes(random, columns.length, [1, 1, 1, 1, 2, 2, 0, 3, 3], 4)),
    rows,
    columns,
    rowLoad: { max: 4 },
    columnLoad: { min: 3, max: 3 },
  };
}

function example(
  name: string,
  shows: string,
  nouns: [string, string],
  table: () => Table,
  withRules = (data: Data) => data,
) {
  const [rowNoun, columnNoun] = nouns.map((one) => ({ one, many: `${one}s` })) as [Noun, Noun];
  const work = (): Work => ({
    title: `Made-up ${name.toLowerCase()}`,
    ...withRules({ problem: table(), source: { layout: "matrix", rowNoun, columnNoun } }),
    edits: [],
  });
  return { name, shows, work };
}

export const EXAMPLES = [
  example("Teachers and posts", "Yes, maybe or no", ["teacher", "post"], teachers),
  example(
    "Pupils and workshops",
    "Three choices; smallest and largest groups",
    ["pupil", "workshop"],
    pupils,
  ),
  example(
    "Project week",
    "Slots, classes, friends; workshops that may close",
    ["pupil", "workshop"],
    projectWeek,
    withWeekRules,
  ),
  example("Students and projects", "Supervisors with limits of their own", ["student", "project"], students),
  example("Reviewers and papers", "Three reviews a paper; conflicts", ["reviewer", "paper"], reviewers),
] as const;
