/** Other files of the kinds in fixtures/field. Each must give the same small problem, unedited. */
import { describe, expect, test } from "vitest";
import {
  choices,
  CHOICES,
  CHOSEN,
  grid,
  GRID,
  inWords,
  LISTS,
  OPTIONS,
  PEOPLE,
  RATED,
  rowsOf,
  WORDS,
} from "./small-problem";
import { read, sketch, sketchOf, warnings } from "./support";

describe("choices are found", () => {
  test.each([
    ["in Russian", choices("Ученик,Главное,Запасное,Последнее")],
    ["in Japanese", choices("氏名,第一希望,第二希望,第三希望")],
    ["counted from 0", choices("who,pref_0,pref_1,pref_2")],
    ["with a last one worded otherwise", choices("Name,First choice,Second choice,Backup")],
    ["under one merged heading", choices("Name,Choices,,")],
    ["under a heading row that is short", choices("Name,Choices")],
    ["under two heading rows", choices("Name,Wishes,,\n,1st,2nd,3rd")],
    [
      "beside their reasons",
      choices("Nimi,Valinta 1,Perustelu 1,Valinta 2,Valinta 3", (name, [a, b, c], row) =>
        [name, a, `Koska se on kiva ${row}`, b, c].join(),
      ),
    ],
    [
      "beside an earlier result",
      choices("Name,Choice 1,Choice 2,Choice 3,Round 1 result", (name, list) =>
        [name, ...list, list[1]].join(),
      ),
    ],
    [
      "beside friends",
      choices("Name,Friend 1,Friend 2,Wahl 1,Wahl 2,Wahl 3", (name, list, row) =>
        [name, PEOPLE.at(row - 1), PEOPLE.at(row - 2), ...list].join(),
      ),
    ],
    ["above a tally", `${CHOICES}\nYhteensä,6,6,6`],
    ["above another table", `${CHOICES}\n\nClub,Places,,\nArt,3,,\nJudo,2,,`],
    ["among comments", CHOICES.replace("\nCy", "\n# late answers\nCy")],
    [
      "in a column for each person",
      [
        ["Name", ...PEOPLE],
        ...[0, 1, 2].map((rank) => [`Choice ${rank + 1}`, ...LISTS.map((list) => list[rank])]),
      ].join("\n"),
    ],
    [
      "as lists in Python",
      choices("Name;Wishes", (name, list) => `${name};[${list.map((item) => `'${item}'`).join(", ")}]`),
    ],
    ["as lists without headings", choices("", (name, list) => `${name},${list.join(";")}`)],
    [
      "as lists in braces",
      choices("Name,Answer", (name, list) => `${name},${list.map((item) => `{${item}}`).join(" ")}`),
    ],
  ])("%s", async (_, text) => {
    expect(await sketchOf(text)).toBe(CHOSEN);
  });

  test("in a line for each, under headings of any language", async () => {
    const lines = PEOPLE.flatMap((name, row) =>
      LISTS[row].map((option, rank) => `${name},7${"ab"[row % 2]},${option},${rank + 1}`),
    );
    expect(await sketchOf(`Oppilas,Luokka,Kerho,Sija\n${lines.join("\n")}`)).toBe(CHOSEN);
  });

  test("and those for several times are not taken for one list", async () => {
    const text = choices("Name,Session 1 - 1st choice,Session 1 - 2nd choice,Session 2 - 1st choice");
    expect((await read(text)).problem.slots?.map(({ name }) => name)).toEqual(["Session 1", "Session 2"]);
  });
});

describe("ratings are found", () => {
  test.each([
    [
      "under Qualtrics's three heading rows",
      grid(
        `Q1,Q2_1,Q2_2,Q2_3,Q2_4\nYour name,${OPTIONS.map((option) => `How keen are you? - ${option}`)}\n${["a", "b", "c", "d", "e"].map((id) => `{ImportId:${id}}`)}`,
      ),
    ],
    ["above counts in any language", `${WORDS}\nKyllä,2,2,2,1\nEi,2,2,2,2`],
    ["above Doodle's tally", `${WORDS}\nCount,2:2:2,2:2:2,2:2:2,1:2:3`],
    ["above averages", `${GRID}\nKeskiarvo,2.0,1.83,2.17,2.33`],
    [
      "beside a tally",
      grid(`Name,${OPTIONS},,Level,Times`, (name, levels, row) =>
        [name, ...levels, "", ...(row < 3 ? [row + 1, 8] : ["", ""])].join(),
      ),
    ],
    [
      "beside a note without a heading",
      grid(`Name,${OPTIONS},,`, (name, levels, row) =>
        [name, ...levels, "", row === 1 ? "1 is best" : ""].join(),
      ),
    ],
    [
      "beside row numbers and totals",
      grid(`Lfd,Wer,${OPTIONS},Yht`, (name, levels, row) =>
        [row + 1, name, ...levels, levels.reduce((a, b) => a + b)].join(),
      ),
    ],
    [
      "in sentences",
      grid(`Name,${OPTIONS}`, inWords("Yes with pleasure", "Maybe if I must", "No not this time")),
    ],
    ["in words of availability", grid(`Name,${OPTIONS}`, inWords("Preferred", "Available", "Unavailable"))],
    ["in a poll's words", grid(`,${OPTIONS}`, inWords("Yes", "(Yes)", "No"))],
    ["in Dutch", grid(`Naam,${OPTIONS}`, inWords("ja", "misschien", "nee"))],
    ["in exports that were joined", GRID.replace("\nDee", `\nName,${OPTIONS}\nDee`)],
  ])("%s", async (_, text) => {
    expect(await sketchOf(text)).toBe(RATED);
  });

  test.each(["How many shifts can you do?", "Max shifts", "Shifts wanted", "max_assigned"])(
    "beside a load under %j",
    async (heading) => {
      const { problem } = await read(
        grid(`Name,${OPTIONS},${heading}`, (name, levels, row) => [name, ...levels, 1 + (row % 2)].join()),
      );
      expect([sketch(problem), problem.rowLoad.map(({ max }) => max)]).toEqual([RATED, [1, 2, 1, 2, 1, 2]]);
    },
  );

  test("and ticks under a column for each box", async () => {
    const text = choices("Name,Q1_1,Q1_2,Q1_3,Q1_4", (name, list) =>
      [name, ...OPTIONS.map((option) => (list.slice(0, 2).includes(option) ? option : ""))].join(),
    );
    expect(await sketchOf(text)).toMatch(
      /^Art\|Chess\|Judo\|Yoga \/ Ann: 1 1 2 2 \/ Bob: 1 1 2 2 \/ Cy: 2 2 1 1/,
    );
  });

  test("and ticks whose titles hold commas", async () => {
    const { problem } = await read(
      'Name,Tick two\nP1,"Art, Chess, advanced"\nP2,"Art, Judo (mats, belts)"\nP3,"Chess, advanced, Judo (mats, belts)"',
    );
    expect(problem.columns).toEqual(["Art", "Chess, advanced", "Judo (mats, belts)"]);
  });
});

describe("places are found", () => {
  const places = async (input) => (await read(input)).problem.columnLoad.map(({ max }) => max);
  const listed = (headings, line) =>
    `${headings}\n${OPTIONS.map((option, at) => line(option, [3, 1, 2, 2][at], at)).join("\n")}`;

  test.each([
    listed("Kerho,Huone,Paikkoja", (option, max, at) => [option, 201 + at, max]),
    listed("nr,label,teacher,Anzahl freier Plätze", (option, max, at) => [at + 1, option, `T${at}`, max]),
    listed("", (option, max) => [max, option]),
    listed("Club,Size", (option, max, at) => [`${at + 1}. ${option}`, max]),
    listed("Club,Size", (option, max, at) => [`${option} (room ${at})`, max]),
    `Club,${OPTIONS}\nPlaces,3,1,2,2`,
  ])("in %j", async (text) => {
    expect(await places({ "b.csv": text, "a.csv": CHOICES })).toEqual([3, 1, 2, 2]);
  });

  test.each([`Capacity,3,1,2,2\n${GRID}`, `${WORDS}\nMax. Teilnehmerzahl pro Kurs,3,1,2,2`])(
    "in a row of %j",
    async (text) => {
      expect(await places(text)).toEqual([3, 1, 2, 2]);
    },
  );

  test.each([
    "(max 12)",
    "[12 places]",
    "(max. 12 Schüler)",
    "- 12 Plätze",
    "(capacity: 12)",
    "(4-12 seats)",
  ])("in the name Art %s", async (label) => {
    expect((await places(CHOICES.replaceAll("Art", `Art ${label}`)))[0]).toBe(12);
  });

  test.each(["(max 2.5 km)", "(room 12)", "12", "(max 90 min)"])(
    "but not in the name Art %s",
    async (label) => {
      expect((await read(CHOICES.replaceAll("Art", `Art ${label}`))).problem.columnLoad).toEqual({ max: 2 });
    },
  );

  test("and added up where an option has several rows", async () => {
    const reading = await read({ "a.csv": CHOICES, "b.csv": "Club,Min,Max\nArt,2,3\nArt,1,4" });
    expect(reading.problem.columnLoad[0]).toEqual({ min: 1, max: 7 });
    expect(warnings(reading)).toContain("several rows for Art");
  });
});

test("a list in one column keeps its long names, and those with spaces", async () => {
  const names = [...OPTIONS, "Table tennis", "A walk to the old mill and back again", "Zumba"];
  const { problem } = await read({ "a.csv": CHOICES, "b.csv": names.join("\n") });
  expect(problem.columns.toSorted()).toEqual(names.toSorted());
});

test("a heading over two columns ranks both", async () => {
  const text = "Name,Choice 1,,Choice 2,\nAnn,am1,pm1,am2,pm2\nBob,am2,pm2,am1,pm1\nCy,am1,pm2,am2,";
  const reading = await read(text);
  expect(sketch(reading.problem)).toBe("am1|am2|pm1|pm2 / Ann: 1 2 1 2 / Bob: 2 1 2 1 / Cy: 1 2 3 1");
  expect(warnings(reading)).toContain("all count as the 1st choice");
});

test("coded choices under numbered questions are found, though many repeat", async () => {
  const text = `1、您的班级？,2、您的姓名？,3、第一志愿？,4、第二志愿？\n${rowsOf((name, row) => `1,${name},${(row % 3) + 1},${(row % 3) + 1}`)}`;
  const { problem } = await read(text);
  expect([problem.rows, problem.columns]).toEqual([PEOPLE, ["1", "2", "3"]]);
});

test("a number of each row's own names people better than towns that come again", async () => {
  const towns = ["Arles", "Brest", "Caen", "Dax", "Arles", "Brest"];
  const text = choices("Équipe inscrite,Ville,Choix 1,Choix 2,Choix 3", (_, list, row) =>
    [500 + 7 * row, towns[row], ...list].join(),
  );
  expect((await read(text)).problem.rows).toEqual(["500", "507", "514", "521", "528", "535"]);
});

test("counts under a plural heading are each person's load", async () => {
  const { problem } = await read(
    grid(`Name,Slots,${OPTIONS}`, (name, levels) => [name, 2, ...levels].join()),
  );
  expect([sketch(problem), problem.rowLoad[0]]).toEqual([RATED, { max: 2 }]);
});
