/** Slots in lists of options, blocks of wishes, and timetables to check. */
import { describe, expect, test } from "vitest";
import { readAllocation, writeProject } from "../../web/tables";
import { scheduleOf, slotAt } from "../../web/tables/sessions/schedule";
import { file, lines, read, refusal, said, warnings } from "./support";

const NAMES = ["Ana", "Ben", "Cleo", "Dan", "Eva", "Finn"];
const FIRST = ["Art,Judo", "Judo,Hike", "Hike,Art", "Art,Hike", "Judo,Art", "Art,Judo"];
const SECOND = ["Art,Chess", "Chess,Hike", "Hike,Chess", "Chess,Art", "Art,Hike", "Hike,Art"];

const WISHES = [
  "Name,1st choice,2nd choice",
  ...NAMES.map((name, row) => `${name},${(row < 3 ? FIRST : SECOND)[row]}`),
].join("\n");
const inBlocks = (headings) =>
  [`Name,${headings}`, ...NAMES.map((name, row) => `${name},${FIRST[row]},${SECOND[row]}`)].join("\n");
const withOptions = (text, wishes = WISHES) => ({ "wishes.csv": wishes, "options.csv": text });

/** "Art: AM or PM / Hike: AM+PM". */
function offered({ problem }) {
  const schedule = scheduleOf(problem);
  const runsOf = ({ runs }) => runs.map((run) => run.map((column) => slotAt(schedule, column)).join("+"));
  return schedule.options.map((option) => `${option.name}: ${runsOf(option).join(" or ")}`).join(" / ");
}

const dayOf = (a, b, hike = `${a}+${b}`) => `Art: ${a} or ${b} / Chess: ${b} / Hike: ${hike} / Judo: ${a}`;
const listed = (heading, a, b, both = `${a}; ${b}`, whole = `${a} + ${b}`) =>
  `Workshop,${heading},Max\nArt,"${both}",3\nJudo,${a},3\nChess,${b},3\nHike,${whole},3`;
const DAY = withOptions(listed("Slot", "AM", "PM"));

describe("a list of options", () => {
  test.each([
    ["Slot", "Morning", "Afternoon"],
    ["Slots", "AM", "PM", "AM, PM"],
    ["Time slot", "T1", "T2"],
    ["Session", "A", "B", "A/B", "A+B"],
    ["Zeitfenster", "Vormittag", "Nachmittag", "beide", "ganztägig"],
    ["Jour", "lundi", "mardi", "lundi et mardi"],
    ["When", "9:00", "11:00"],
    ["Aika", "Aamu", "Ilta"],
  ])("names the slots under %s", async (heading, a, b, both?, whole?) => {
    const reading = await read(withOptions(listed(heading, a, b, both, whole)));
    expect(offered(reading)).toBe(dayOf(a, b));
    expect(reading.problem).toMatchObject({
      rowLoad: { max: 2 },
      clashes: [{ columns: [0, 1] }],
      bundles: [[3, 4]],
    });
  });

  test.each([
    ["Morning", "Afternoon", "x", ""],
    ["Block 1", "Block 2", "1", "0"],
    ["Mo", "Di", "ja", "nein"],
    ["Aamu", "Ilta", "✓", ""],
  ])("has a column each for %s and %s", async (a, b, yes, no) => {
    const text = `Workshop,Max,${a},${b}\nArt,3,${yes},${yes}\nJudo,3,${yes},${no}\nChess,3,${no},${yes}\nHike,3,${yes},${yes}`;
    expect(offered(await read(withOptions(text)))).toBe(dayOf(a, b, `${a} or ${b}`));
  });

  test("gives each session its own places and details, on a row or in a column of its own", async () => {
    const rows = await read(
      withOptions("Workshop,Slot,Max,Room\nArt,AM,2,R1\nArt,PM,5,\nJudo,AM,4,Gym\nChess,PM,3,R2\nHike,AM,1,"),
    );
    expect(rows.problem.columnLoad).toEqual([2, 5, 3, 1, 4].map((max) => ({ max })));
    expect(rows.source.columnDetails).toEqual([{ heading: "Room", values: ["R1", "", "R2", "", "Gym"] }]);
    expect(warnings(rows)).toBe("");
    const columns = await read(withOptions("Workshop,AM,PM\nArt,2,5\nJudo,4,\nChess,0,3\nHike,1,"));
    expect(columns.problem).toEqual(rows.problem);
  });

  test("may number its slots", async () => {
    expect(offered(await read(withOptions(listed("Period", "1", "2"))))).toBe(dayOf("Period 1", "Period 2"));
  });

  test("may name a slot by its day and its time", async () => {
    const text =
      "Workshop,Day,Time,Max\nArt,Mon,AM,6\nJudo,Mon,PM,6\nChess,Tue,AM,6\nHike,Tue,,6\nYoga,Tue,PM,6";
    expect(offered(await read(withOptions(text)))).toBe(
      "Art: Mon AM / Chess: Tue AM / Hike: Tue AM+Tue PM / Judo: Mon PM / Yoga: Tue PM",
    );
  });

  test("has no slots where clubs merely meet on different days, unless told so", async () => {
    const files = withOptions("Club,Day,Max\nArt,Mon,2\nJudo,Mon,2\nChess,Tue,2\nHike,Tue,2");
    const reading = await read(files);
    expect([reading.problem.slots, warnings(reading)]).toEqual([
      undefined,
      expect.stringContaining("only a detail"),
    ]);
    expect(offered(await read(files, { roles: ["options.csv:Day=slot"] }))).toContain(
      "Art: Mon / Chess: Tue",
    );
  });

  test("says which options it gives no slot", async () => {
    const reading = await read(withOptions(listed("Slot", "AM", "PM", "")));
    expect([offered(reading), warnings(reading)]).toEqual([
      dayOf("AM", "PM"),
      expect.stringContaining("No slot is given for Art"),
    ]);
  });

  test("is refused where an option runs in two ways at once", async () => {
    const { message } = await refusal(withOptions(listed("Slot", "AM", "PM", "AM; AM + PM")));
    expect(message).toContain("cell B2");
  });
});

describe("a block of wishes for each slot", () => {
  test.each([
    [
      "Morning - 1st choice,Morning - 2nd choice,Afternoon - 1st choice,Afternoon - 2nd choice",
      "Morning",
      "Afternoon",
    ],
    [
      "Session 1 - 1st choice,Session 1 - 2nd choice,Session 2 - 1st choice,Session 2 - 2nd choice",
      "Session 1",
      "Session 2",
    ],
    ["Day 1 choice 1,Day 1 choice 2,Day 2 choice 1,Day 2 choice 2", "Day 1", "Day 2"],
    ["Monday_1,Monday_2,Tuesday_1,Tuesday_2", "Monday", "Tuesday"],
    ["1. Wahl Block 1,2. Wahl Block 1,1. Wahl Block 2,2. Wahl Block 2", "Block 1", "Block 2"],
    ["Erstwunsch Mo,Zweitwunsch Mo,Erstwunsch Di,Zweitwunsch Di", "Mo", "Di"],
    [
      "Pick for 9:00 [First choice],Pick for 9:00 [Second choice],Pick for 11:00 [First choice],Pick for 11:00 [Second choice]",
      "9:00",
      "11:00",
    ],
    ["Vœu 1 (lundi),Vœu 2 (lundi),Vœu 1 (mardi),Vœu 2 (mardi)", "lundi", "mardi"],
    ["Aamu 1,Aamu 2,Ilta 1,Ilta 2", "Aamu", "Ilta"],
    ["S1_1,S1_2,S2_1,S2_2", "S1", "S2"],
    ["1st choice,2nd choice,1st choice,2nd choice", "Round 1", "Round 2"],
  ])("%s", async (headings, a, b) => {
    const reading = await read(inBlocks(headings));
    expect(offered(reading)).toBe(dayOf(a, b, `${a} or ${b}`));
    expect(reading.problem.ratings.slice(0, 2).map(String)).toEqual(["1,1,2,3,3,2", "3,3,1,2,2,1"]);
  });

  test.each([
    [
      "a ranking",
      "Name,Rank Monday's clubs,Rank Tuesday's clubs\nAna,Art;Judo,Judo;Art\nBen,Judo;Art,Judo;Art",
      "1,2,2,1",
    ],
    [
      "a grid",
      "Name,Monday [Art],Monday [Judo],Tuesday [Art],Tuesday [Judo]\nAna,Yes,No,No,Yes\nBen,No,Yes,Yes,No",
      "1,2,2,1",
    ],
  ])("may be %s", async (_, text, first) => {
    const reading = await read(text);
    expect([offered(reading), String(reading.problem.ratings[0])]).toEqual([
      "Art: Monday or Tuesday / Judo: Monday or Tuesday",
      first,
    ]);
  });

  test("is matched to the slots of a list by name, or else by order with a warning", async () => {
    const wishes = inBlocks("Tue 1st choice,Tue 2nd choice,Mon 1st choice,Mon 2nd choice");
    const named = await read(withOptions(listed("Slot", "Tuesday", "Monday", "Monday; Tuesday"), wishes));
    expect([String(named.problem.ratings[0]), warnings(named)]).toEqual(["1,1,2,3,3,2", ""]);
    const ordered = withOptions(listed("Slot", "X", "Y"), wishes);
    expect(warnings(await read(ordered))).toContain('"Tue" for "X" and "Mon" for "Y"');
    expect(warnings(await read(ordered, { same: ["Tue=Y", "Mon=X"] }))).toContain("not offered then");
  });

  test("can be given, and taken back", async () => {
    const given = await read(inBlocks("a,b,c,d"), { roles: ["B-C=choice@AM", "D-E=choice@PM"] });
    expect(offered(given)).toBe(dayOf("AM", "PM", "AM or PM"));
    const blocks = inBlocks("Monday_1,Monday_2,Tuesday_1,Tuesday_2");
    expect((await read(blocks, { slots: 1 })).problem.columns).toEqual(["Art", "Chess", "Hike", "Judo"]);
    expect((await read(blocks, { roles: ["B-E=choice"] })).problem.levels).toHaveLength(5);
  });

  test.each([
    [
      "a form that branches",
      "Name,Year 7 choice 1,Year 7 choice 2,Year 8 choice 1,Year 8 choice 2\nAna,Art,Judo,,\nBen,,,Judo,Art",
    ],
    ["ranks of times", "Name,Mon 1,Mon 2,Tue 1,Tue 2\nAna,1,2,3,4\nBen,4,3,1,2\nCleo,2,1,4,3\nDan,3,4,2,1"],
    [
      "free times",
      "Name,Monday [AM],Monday [PM],Tuesday [AM],Tuesday [PM]\nAna,Yes,No,No,Yes\nBen,No,Yes,Yes,No",
    ],
    ["reserves", inBlocks("Choice 1,Choice 2,Reserve choice 1,Reserve choice 2")],
  ])("is not seen in %s", async (_, text) => {
    expect((await read(text)).problem.slots).toBeUndefined();
  });
});

test("rounds put every option in each, in a project file too", async () => {
  const files = withOptions("Workshop,Max,Supervisor\nArt,2,S\nJudo,2,S\nChess,2,T\nHike,1,T");
  const rounds = await read(files, { slots: 2 });
  expect(offered(rounds)).toContain("Art: Round 1 or Round 2 / Chess: Round 1 or Round 2");
  const saved = await read({ "a.oap.json": writeProject(await read(files)) }, { slots: 2 });
  expect(saved.problem).toEqual({ ...rounds.problem, rowLoad: { min: 0, max: 2 } });
  expect(saved.source.columnDetails).toEqual(rounds.source.columnDetails);
});

test("guessed places seat everyone in each slot", async () => {
  const { problem } = await read(withOptions("Workshop,Slot\nArt,AM\nJudo,AM\nHike,AM\nChess,PM"));
  expect(problem.columnLoad).toEqual({ max: 6 });
});

test("a conflict holds in every session, and a pin in one", async () => {
  const { problem } = await read({
    ...DAY,
    "conflicts.csv": "Name,Conflict\nAna,Art",
    "pins.csv": "Name,Workshop,Slot\nBen,Art,PM\nDan,Art,\nDan,Judo,",
  });
  expect(String(problem.ratings[0])).toBe("0,0,3,3,3,2");
  expect(
    problem.pins?.map(([row, column]) => `${problem.rows![row]} ${problem.columns![column]}`).sort(),
  ).toEqual(["Ben Art (PM)", "Dan Art (PM)", "Dan Judo (AM)"]);
});

describe("an allocation with slots", () => {
  async function allocated(text, options?) {
    const { problem } = await read(DAY);
    const { pairs, notices } = readAllocation(file("old.csv", lines(text)), problem, undefined, options);
    return {
      notices,
      names: pairs.map(([row, column]) => `${problem.rows![row]} ${problem.columns![column]}`).sort(),
    };
  }

  test.each([
    ["a timetable", "Name,PM,AM,Class\nAna,Art,Judo,7a\nBen,Hike,Hike,7b\nCleo,,Art,7a"],
    ["a timetable with other headings", "Pupil,First,Then\nAna,judo,art\nBen,Hike,\nCleo,Art,-"],
    [
      "lines with a slot",
      "Option,Person,Slot\nJudo,Ana,AM\nArt,Ana,PM\nHike,Ben,AM\nHike,Ben,PM\nArt,Cleo,AM",
    ],
    ["lines of sessions", "Person,Option\nAna,Judo\nAna,Art (PM)\nBen,Hike\nCleo,Art (AM)"],
  ])("is read from %s", async (_, text) => {
    expect((await allocated(text)).names).toEqual([
      "Ana Art (PM)",
      "Ana Judo (AM)",
      "Ben Hike (AM)",
      "Ben Hike (PM)",
      "Cleo Art (AM)",
    ]);
  });

  test("must say which session is meant", async () => {
    await expect(allocated("Person,Option\nAna,Art")).rejects.toThrow('cell B2: "Art" runs in "AM" and "PM"');
  });

  test("may name people, options and sessions that are gone, if it was announced", async () => {
    const text = "Name,AM,PM\nAna,Art,Judo\nZed,Art,Chess\nBen,Judo,Drums\nCleo,Judo,Art\nDan,Judo,Art";
    await expect(allocated(text)).rejects.toThrow('not in "PM"');
    const kept = await allocated(text, { skipUnknown: true });
    expect(kept.names.slice(0, 2)).toEqual(["Ana Art (AM)", "Ben Judo (AM)"]);
    expect(said(kept)).toContain("no longer there: Judo (PM), Zed and Drums.");
  });
});
