/** A made-up project week as spreadsheets, with its rules checked and its fewest moves found apart from the product. */
import loadHighs from "highs";
import { expect } from "@playwright/test";
import { drawnChoices, times } from "./real-files";

const SLOTS = ["Morning", "Afternoon"];
const BOTH = "Morning; Afternoon";
const FULL_DAY = "Morning + Afternoon";

export const WORKSHOPS = [
  { name: "Robots", when: BOTH, min: 4, max: 9 },
  { name: "Sailing", when: FULL_DAY, min: 4, max: 7 },
  { name: "Pottery", when: BOTH, min: 4, max: 9 },
  { name: "Drama", when: "Morning", min: 5, max: 12 },
  { name: "Baking", when: "Afternoon", min: 5, max: 14 },
  { name: "Chess", when: BOTH, min: 4, max: 12 },
  { name: "Latin", when: "Morning", min: 11, max: 12 },
];

export const FRIENDS = [
  ["Pupil 1", "Pupil 2", "Pupil 3"],
  ["Pupil 8", "Pupil 20"],
];
export const FOES = ["Pupil 4", "Pupil 5"];

const choices = drawnChoices(42, WORKSHOPS.length - 1, 3);

export const pupils = (count: number) => times(count, (pupil) => `Pupil ${pupil + 1}`);

export function answersCsv(names: string[]): string {
  const lines = names.map((name) => {
    const pupil = Number(name.slice("Pupil ".length)) - 1;
    const friend = FRIENDS.find((team) => team.slice(1).includes(name))?.[0] ?? "";
    const wishes = choices[pupil].map((workshop) => WORKSHOPS[workshop - 1].name);
    return [name, `7${"abc"[pupil % 3]}`, ...wishes, friend, name === FOES[0] ? FOES[1] : ""];
  });
  return ["Name,Class,1st choice,2nd choice,3rd choice,Together with,Not with", ...lines].join("\n");
}

export const workshopsCsv = (workshops: typeof WORKSHOPS) =>
  [
    "Workshop,Slot,Min,Max,Optional",
    ...workshops.map(({ name, when, min, max }) => [name, when, min, max, "Yes"]),
  ].join("\n");

/** Each pupil's workshop in each slot. */
export type Timetable = Map<string, string[]>;

export function expectRulesKept(timetable: Timetable, workshops: typeof WORKSHOPS) {
  for (const day of timetable.values()) {
    const [morning, afternoon] = day.map((name) => workshops.find((workshop) => workshop.name === name)!);
    expect([morning.when, afternoon.when]).toEqual(SLOTS.map((slot) => expect.stringContaining(slot)));
    expect(morning === afternoon).toBe([morning, afternoon].some(({ when }) => when === FULL_DAY));
  }
  for (const slot of SLOTS.keys()) {
    for (const { name, min, max } of workshops) {
      const size = [...timetable.values()].filter((day) => day[slot] === name).length;
      expect(size === 0 || (min <= size && size <= max), `${name} has ${size}`).toBe(true);
    }
    expect(timetable.get(FOES[0])![slot]).not.toBe(timetable.get(FOES[1])![slot]);
  }
  for (const team of FRIENDS)
    expect(new Set(team.flatMap((name) => timetable.get(name)?.join() ?? [])).size).toBe(1);
}

/** The most places of `announced` that any full timetable of these pupils can keep. */
export async function mostKept(announced: Timetable, names: string[], workshops: typeof WORKSHOPS) {
  const sessions = workshops.flatMap((workshop) =>
    SLOTS.flatMap((slot, at) => (workshop.when.includes(slot) ? { ...workshop, slot: at } : [])),
  );
  const takes = (pupil: string, { name, slot }) => `${pupil.replace(" ", "")}_${name}_${slot}`;
  const runs = ({ name, slot }) => `runs_${name}_${slot}`;
  const all = (some: string[], among: typeof sessions) =>
    some.flatMap((pupil) => among.map((session) => takes(pupil, session))).join(" + ");
  const rules = [
    ...names.flatMap((pupil) => [
      ...SLOTS.map(
        (_, slot) =>
          `${all(
            [pupil],
            sessions.filter((session) => session.slot === slot),
          )} = 1`,
      ),
      ...workshops
        .filter(({ when }) => when === BOTH || when === FULL_DAY)
        .map(({ name, when }) => {
          const [early, late] = [0, 1].map((slot) => takes(pupil, { name, slot }));
          return when === BOTH ? `${early} + ${late} <= 1` : `${early} - ${late} = 0`;
        }),
    ]),
    ...sessions.flatMap((session) => [
      `${all(names, [session])} - ${session.min} ${runs(session)} >= 0`,
      `${all(names, [session])} - ${session.max} ${runs(session)} <= 0`,
      `${all(FOES, [session])} <= 1`,
      ...FRIENDS.flatMap((team) => {
        const [first, ...others] = team.filter((pupil) => names.includes(pupil));
        return others.map((other) => `${takes(first, session)} - ${takes(other, session)} = 0`);
      }),
    ]),
  ];
  const kept = names.flatMap((pupil) =>
    sessions
      .filter(({ name, slot }) => announced.get(pupil)?.[slot] === name)
      .map((session) => takes(pupil, session)),
  );
  const binaries = [all(names, sessions).replaceAll("+", ""), ...sessions.map(runs)];
  const program = ["Maximize", kept.join(" + "), "Subject To", ...rules, "Binary", ...binaries, "End"];
  const { Status, ObjectiveValue } = (await loadHighs()).solve(program.join("\n"));
  expect(Status).toBe("Optimal");
  return Math.round(ObjectiveValue);
}
