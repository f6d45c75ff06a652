import { openProblem, settled, until } from "./page";
import { describe, expect, test } from "vitest";
import { changesOf, movesCells } from "../../../web/tables/export/moves";
import { workbookOf } from "../../../web/tables/export/workbook";
import {
  allowExtraMoves,
  choiceUnder,
  forgetAnnouncement,
  markAsAnnounced,
} from "../../../web/page/state/announcing";
import { isReading, refused } from "../../../web/page/state/opening";
import { projectText, readProject } from "../../../web/page/state/project";
import { openUploads, readAgain } from "../../../web/page/state/reading";
import { update } from "../../../web/page/state/updating";
import { edit, problem, undo, work } from "../../../web/page/state/work";

const csv = (name: string, ...lines: string[]) => ({
  name,
  bytes: new TextEncoder().encode(lines.join("\n")),
});

async function open(...files) {
  const before = work.value;
  openUploads(files.map(({ name, bytes }) => new File([bytes], name)));
  await until(() => work.value !== before && !isReading.value);
}

const HEADINGS = "Name,Class,1st choice,2nd choice";
const ANSWERS = ["Ada,7a,Art,Drama", "Ben,7a,Art,Band", "Cem,7b,Band,Chess", "Dua,7b,Drama,Art"];
const CLUBS = csv("clubs.csv", "Club,Places,Room", "Art,1,R1", "Band,1,R2", "Chess,1,R3", "Drama,1,R4");
const takeOut = (side, name) => edit({ kind: "take-out", side, name, had: { max: 1 } });

async function announceFirstDay() {
  await open(csv("monday.csv", HEADINGS, ...ANSWERS), CLUBS);
  markAsAnnounced((await settled()).pairs);
}

async function moves() {
  const assignment = await settled();
  return movesCells(assignment, assignment.pairs).slice(1).map(String);
}

describe("after the announcement", () => {
  test("a dropout moves nobody, until more moves are allowed", async () => {
    await announceFirstDay();
    expect(await moves()).toEqual([]);
    takeOut("rows", "Ada");
    expect(await moves()).toEqual(["Ada,Taken out,Art,,7a,"]);
    expect(await choiceUnder(undefined, new AbortController().signal)).toEqual([3, 3, 3]);

    allowExtraMoves(2);
    expect(await moves()).toEqual([
      "Ben,Moves,Band,Art,7a,R1",
      "Cem,Moves,Chess,Band,7b,R2",
      "Ada,Taken out,Art,,7a,",
    ]);
    markAsAnnounced((await settled()).pairs);
    expect(await moves()).toEqual([]);
    expect(problem.value.keep.extra).toBeUndefined();
    forgetAnnouncement();
    expect(problem.value.keep).toBeUndefined();
  });

  test("a newer export says who is new, gone or changed, and the moves name those who left it", async () => {
    await announceFirstDay();
    await update([
      csv("tuesday.csv", HEADINGS, "Eli,7c,Art,Band", "Dua,7b,Drama,Band", "Cem,7b,Band,Chess", ANSWERS[1]),
    ]);
    expect(work.value.news).toEqual({ added: ["Eli"], gone: ["Ada"], changed: ["Dua"] });
    expect(work.value.title).toBe("tuesday.csv + clubs.csv");
    expect(await moves()).toEqual(["Eli,Newly placed,,Art,7c,R1", "Ada,Taken out,Art,,,"]);
    undo();
    expect([work.value.news, await moves()]).toEqual([undefined, []]);
  });

  test("the announcement is in the project file, which takes a newer export too", async () => {
    await announceFirstDay();
    edit({ kind: "rate", row: "Ben", columns: ["Drama"], levels: [null] });
    const { work: saved, decision } = readProject(projectText(), "");
    openProblem(saved.problem, decision);
    await update([csv("tuesday.csv", HEADINGS, ...ANSWERS.slice(1), "Eli,7c,Art,Band")]);
    expect(work.value.news).toEqual({ added: ["Eli"], gone: ["Ada"], changed: [] });
    const { pairs } = await settled();
    expect(changesOf(problem.value, pairs).map(({ kind }) => kind)).toEqual(["added", "out"]);

    await update([csv("wednesday.csv", HEADINGS, ...ANSWERS, "Eli,7c,Juggling,Band")]);
    expect(refused.value.message).toContain("“Juggling”, which is not here");
  });
});

describe("a newer export is read as the last was", () => {
  test("corrected roles and rows follow their columns and rows, and edits are made again", async () => {
    await open(csv("monday.csv", HEADINGS, "Test,7a,Art,Band", ...ANSWERS));
    await readAgain({
      roles: ["monday.csv:C=choice2", "monday.csv:D=choice1"],
      dataRows: ["monday.csv:3-6"],
    });
    edit({ kind: "pin", row: "Cem", column: "Art" });
    const lines = [ANSWERS[0], "Test,7a,Art,Band", ...ANSWERS.slice(1), "Eli,7c,Art,Band"];
    await update([
      csv("tuesday.csv", `Shoe size,${HEADINGS}`, ...lines.map((line, at) => `${30 + at},${line}`)),
    ]);
    expect(work.value.news).toEqual({ added: ["Eli"], gone: [], changed: [] });
    const { rows, columns, ratings, pins } = problem.value;
    expect(ratings[rows.indexOf("Eli")][columns.indexOf("Band")]).toBe(1);
    expect(pins).toEqual([[rows.indexOf("Cem"), columns.indexOf("Art")]]);
  });

  test("a workbook stays for its options when only the answers are newer, time after time", async () => {
    const cells = (lines: string[]) => lines.map((line) => line.split(","));
    const clubs = ["Club,Places", "Art,3", "Band,1", "Chess,2", "Drama,1"];
    await open({
      name: "week.xlsx",
      bytes: workbookOf([
        ["Answers", cells([HEADINGS, ...ANSWERS])],
        ["Clubs", cells(clubs)],
      ]),
    });
    const { columnLoad } = problem.value;
    const late = ["Eli,7c,Art,Band", "Fay,7c,Chess,Band"];
    for (const count of [1, 2]) {
      await update([csv(`late ${count}.csv`, HEADINGS, ...ANSWERS, ...late.slice(0, count))]);
      expect(work.value.news).toEqual({ added: [late[count - 1].slice(0, 3)], gone: [], changed: [] });
      expect(problem.value.columnLoad).toEqual(columnLoad);
    }
    expect(work.value.title).toBe("late 2.csv + week.xlsx");
  });

  test("a file with the name of the list of options replaces that, and not the answers", async () => {
    await open(csv("monday.csv", HEADINGS, ...ANSWERS), CLUBS);
    await update([csv("clubs.csv", "Club,Places", "Art,2", "Band,1", "Chess,1", "Drama,1")]);
    expect((await settled()).cumulative).toEqual([4, 4, 4]);
  });
});
