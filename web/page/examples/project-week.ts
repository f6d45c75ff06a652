/** A made-up school's project week, with the rules that such weeks have. */
import { withRule } from "../model/rules/index";
import type { NewKind, Rule } from "../model/rules/rule";
import type { Data, Table } from "../model/work";
import { numbered, randomFrom, wishes } from "./made-up";

const PUPILS = 24;
const CLASSES = ["7a", "7b", "8a"];

const ROOMS = {
  Robotics: "Lab",
  Cooking: "Kitchen",
  Hike: "Main gate",
  Climbing: "Gym",
  Drama: "Hall",
  Pottery: "Art room",
  Chess: "Library",
  Choir: "Music room",
};

const RULES: Rule<NewKind>[] = [
  { kind: "slots", names: ["Morning", "Afternoon"] },
  { kind: "runs", options: ["Hike"], runs: [["Morning", "Afternoon"]] },
  { kind: "runs", options: ["Cooking"], runs: [["Morning"]] },
  { kind: "may-close" },
  { kind: "share", detail: "Class", load: { max: 3 } },
  { kind: "apart", who: { names: ["Pupil 5", "Pupil 6"] } },
  { kind: "together", who: { names: ["Pupil 1", "Pupil 2"] } },
  { kind: "together", who: { names: ["Pupil 9", "Pupil 10", "Pupil 17"] } },
];

export function projectWeek(): Table {
  const random = randomFrom(13);
  const [rows, columns] = [numbered("Pupil", PUPILS), Object.keys(ROOMS)];
  return {
    levels: ["1st choice", "2nd choice", "3rd choice", "Not listed"],
    ratings: rows.map(() => wishes(random, columns.length, [1, 2, 3], 4)),
    rows,
    columns,
    columnLoad: { min: 3, max: 8 },
  };
}

export function withWeekRules({ problem, source }: Data): Data {
  const classes = problem.rows.map((_, row) => CLASSES[Math.floor((row * CLASSES.length) / PUPILS)]!);
  const details = {
    rowDetails: [{ heading: "Class", values: classes }],
    columnDetails: [{ heading: "Room", values: Object.values(ROOMS) }],
  };
  return RULES.reduce<Data>((data, rule) => withRule(data, rule), {
    problem,
    source: { ...source, ...details },
  });
}
