import { read as readWorkbook } from "@e965/xlsx";
import { expect, test } from "vitest";
import { assignmentCsv, listsXlsx } from "../../web/tables";
import { PEOPLE } from "../../web/tables/common/wording";
import { listableHeadings, listsOf } from "../../web/tables/export/lists";

const problem = {
  levels: ["Yes", "No"],
  ratings: [
    [1, 2],
    [2, 1],
    [1, 2],
    [1, 1],
  ],
  rows: ["Pupil 10", "Pupil 2", "Pupil 9", "Pupil 4"],
  columns: ["Art: clay/paint", "Band"],
  rowLoad: [1, 1, 1, 0].map((max) => ({ max })),
  columnLoad: { max: 2 },
};
const source = {
  layout: "matrix",
  ...PEOPLE,
  rowDetails: [
    { heading: "Email", values: ["a", "b", "c", "d"].map((name) => `${name}@example.org`) },
    { heading: "Class", values: ["10a", "7b", "7b", "7b"] },
  ],
  columnDetails: [{ heading: "Email", values: ["art@example.org", ""] }],
};
const solution = {
  counts: [3, 0],
  cumulative: [3, 3],
  pairs: [
    [0, 0],
    [1, 1],
    [2, 0],
  ],
  proved: true,
};
const decided = { problem, source, solution };
const lines = (csv: string) => csv.trim().split("\r\n");

test("details follow the released columns, under headings that a mail merge can tell apart", () => {
  expect(lines(assignmentCsv(decided)).slice(0, 2)).toEqual([
    "Person,Option,Rating,Email,Class,Option: Email",
    "Pupil 10,Art: clay/paint,Yes,a@example.org,10a,art@example.org",
  ]);
});

test("someone who was taken out is not counted as not placed", () => {
  expect(lines(assignmentCsv(decided, "summary"))).toEqual(
    expect.arrayContaining(["People not placed,0", "People taken out,1"]),
  );
});

test("lists go by option or by a detail that makes groups, in natural order, without those taken out", () => {
  const names = (by) =>
    listsOf(decided, by).map(({ title, cells }) => [title, ...cells.slice(1).map(([name]) => name)]);
  expect(listableHeadings(decided)).toEqual(["Class"]);
  expect(names("option")).toEqual([
    ["Art: clay/paint", "Pupil 9", "Pupil 10"],
    ["Band", "Pupil 2"],
  ]);
  expect(names("class")).toEqual([
    ["Class 7b", "Pupil 2", "Pupil 9"],
    ["Class 10a", "Pupil 10"],
  ]);
  expect(() => listsOf(decided, "Room")).toThrow(/No detail is called .Room.*Class/);
});

test("each list has a sheet, under a name that Excel takes", () => {
  const sheetsFor = (columns) =>
    readWorkbook(listsXlsx({ ...decided, problem: { ...problem, columns } }, "option")).SheetNames;
  expect(sheetsFor(problem.columns)).toEqual(["Art  clay paint", "Band"]);
  expect(sheetsFor(["x".repeat(40), "X".repeat(41)])).toEqual(["x".repeat(31), `${"X".repeat(27)} (2)`]);
});

test("with slots, a person has one line with a column a slot, and each session a list", () => {
  const week = {
    problem: {
      levels: ["Yes"],
      ratings: [[1, 1, 1]],
      rows: ["Pupil A"],
      columns: ["Art (Morning)", "Art (Afternoon)", "Band (Afternoon)"],
      slots: [
        { name: "Morning", columns: [0] },
        { name: "Afternoon", columns: [1, 2] },
      ],
      clashes: [{ name: "Art", columns: [0, 1] }],
    },
    solution: {
      counts: [2],
      cumulative: [2],
      pairs: [
        [0, 0],
        [0, 2],
      ],
      proved: true,
    },
  };
  expect(lines(assignmentCsv(week))).toEqual(["Person,Morning,Afternoon", "Pupil A,Art,Band"]);
  expect(listsOf(week, "option").map(({ title }) => title)).toEqual(["Art, Morning", "Band, Afternoon"]);
});

test("text that looks like a workbook's own escapes comes back as it was", () => {
  const columns = ["A_x0041_", "_x005F_x0041__x0042_"];
  const { SheetNames, Sheets } = readWorkbook(
    listsXlsx({ ...decided, problem: { ...problem, columns } }, "option"),
  );
  expect(SheetNames.map((name) => Sheets[name].A1.v)).toEqual(columns);
});
