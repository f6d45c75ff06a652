/** Rules in the shapes that other people's spreadsheets give them. */
import { expect, test } from "vitest";
import { planOf } from "../../web/tables/sessions/replan";
import { read, refusal, warnings } from "./support";

const WISHES = `
  First name,Last name,Grade,1st choice,2nd choice
  Ana,Ruiz,7,Art,Judo
  Ben,Cole,8,Judo,Hike
  Cleo,Park,9,Hike,Art
  Dan,Wolf,9,Art,Hike`;

const withSheet = (name, text) => ({ "wishes.csv": WISHES, [name]: text });

const withOptions = (headings, ...cells) =>
  withSheet(
    "options.csv",
    [
      `Workshop,Places,${headings}`,
      ...["Art", "Hike", "Judo"].map((name, at) => `${name},4,${cells[at]}`),
    ].join("\n"),
  );

test.each([
  ["Grades", "7-8", "9", "all"],
  ["Min grade,Max grade", "7,8", "9,9", "7,9"],
  ["Min grade,Max grade", ",8", "9,", ","],
  ["Klassenstufe von,Klassenstufe bis", "5,8", "9,13", "5,13"],
])("%s says who may take an option, and is pointed out", async (...table) => {
  const reading = await read(withOptions(...table));
  expect(reading.problem.quotas).toMatchObject([
    { rows: [2, 3], columns: [0], max: 0 },
    { rows: [0, 1], columns: [1], max: 0 },
  ]);
  expect(warnings(reading)).toContain('limits who may take each option, by their "Grade"');
});

test("a limit per grade is no range of grades, and an age is no grade", async () => {
  const { problem } = await read(withOptions("Max per grade", 8, 8, 8));
  expect(problem.quotas.map(({ max }) => max)).toEqual([8, 8, 8]);
  expect((await read(withOptions("Min age", 8, 9, 7))).problem.quotas).toBeUndefined();
});

test.each([
  ["Slot,Full day", "AM; PM,no", "AM; PM,yes", "PM,"],
  ["Session,Full_Day_Session", "1; 2,0", "0,1", "2,0"],
  ["Morning,Afternoon,Double session", "x,x,", "x,x,x", ",x,"],
])("%s makes a full day of the ticked option", async (...table) => {
  expect(planOf((await read(withOptions(...table))).problem).runs).toEqual([[[0], [1]], [[0, 1]], [[1]]]);
});

test("ranges count slots beside a lone number, and are otherwise times of day", async () => {
  expect(planOf((await read(withOptions("Period", "1-3", "1", "2-3"))).problem)).toEqual({
    slots: ["Period 1", "Period 2", "Period 3"],
    runs: [[[0], [1], [2]], [[0]], [[1], [2]]],
  });
  expect(planOf((await read(withOptions("Slot", "9-11", "11-13", "9-11"))).problem).slots).toEqual([
    "9-11",
    "11-13",
  ]);
});

test.each([
  "Student A,Student B\nAna Ruiz,Ben Cole\nCleo Park,Dan Wolf",
  "lastA,firstA,gradeA,lastB,firstB,gradeB\nRuiz,Ana,7,Cole,Ben,8\nPark,Cleo,9,Wolf,Dan,9",
])("exclusions between people keep them apart, and add no option", async (text) => {
  const { problem } = await read(withSheet("exclusions.csv", text));
  expect(problem).toMatchObject({
    columns: ["Art", "Hike", "Judo"],
    quotas: [
      { rows: [0, 1], max: 1 },
      { rows: [2, 3], max: 1 },
    ],
  });
});

test("a column may say of each pair whether it is together or apart", async () => {
  const pairs =
    "One,Other,Type\nAna Ruiz,Ben Cole,together\nCleo Park,Dan Wolf,not together\nAna Ruiz,Dan Wolf,apart";
  expect((await read(withSheet("pairs.csv", pairs))).problem).toMatchObject({
    teams: [[0, 1]],
    quotas: [{ rows: [2, 3] }, { rows: [0, 3] }],
  });
  const { message } = await refusal(withSheet("pairs.csv", `${pairs}\nBen Cole,Dan Wolf,perhaps`));
  expect(message).toContain('cell C5: "perhaps" is neither together nor apart');
});
