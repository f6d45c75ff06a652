/** Four coordinators, each from their files to what they hand out. */
import { read, utils } from "@e965/xlsx";
import { best, readProblem } from "../../dist/index.js";
import { expect, test } from "./fixtures";
import { centreOf, drag } from "./support/pointer";
import {
  aamasBids,
  cornellChoices,
  drawnChoices,
  glasgowChoices,
  glasgowSupervisors,
  times,
} from "./support/real-files";

const countOf = (lines: string[][], test: (line: string[]) => boolean) => lines.filter(test).length;

const pagesIn = (pdf: Buffer) => pdf.toString("latin1").match(/\/Type\s*\/Page\b/g)!.length;

test("a school of 180 hands each class its list", async ({ app, page }) => {
  const classes = ["7a", "7b", "8a", "8b", "9a", "10a"];
  const pupils = times(180, (pupil) => [
    `Pupil ${pupil + 1}`,
    classes[pupil % 6],
    `p${pupil + 1}@example.org`,
  ]);
  const answers = drawnChoices(176, 12, 3).map((choices, pupil) => [
    ...pupils[pupil],
    ...choices.map((club) => `Club ${club}`),
  ]);
  const csv = (...lines: string[][]) => lines.join("\n");
  await app.upload({
    "answers.csv": csv(
      ["Name", "Class", "Email", "1st choice", "2nd choice", "3rd choice"],
      ...answers,
      ...pupils.slice(176).map((pupil) => [...pupil, "", "", ""]),
    ),
    "clubs.csv": csv(
      ["Club", "Places", "Room"],
      ...times(12, (club) => [`Club ${club + 1}`, "16", `R${101 + club}`]),
    ),
  });
  await expect(app.assignment).toContainText("4 people never answered");

  const lines = await app.assigned();
  expect(lines.map(([name, , , group, email]) => [name, group, email])).toEqual(pupils);
  for (const [, club, , , , room] of lines) {
    expect(room).toBe(`R${100 + Number(club.slice("Club ".length))}`);
    expect(countOf(lines, ([, other]) => other === club)).toBeLessThanOrEqual(16);
  }
  const [, , , ...wished] = answers[0];
  const first = app.ratings.getByRole("group", { name: "Choices" }).getByRole("listitem").first();
  for (const club of wished) await expect(first).toContainText(club);
  await expect(first.locator(".assigned")).toContainText(lines[0][1]);

  await app.pick("Hand out", "Lists by Class");
  const { bytes } = await app.download(() => app.button("Download for Excel").click());
  const { SheetNames, Sheets } = read(bytes);
  expect(SheetNames).toEqual(classes.map((name) => `Class ${name}`));
  for (const name of classes) {
    const listed = utils.sheet_to_json<string[]>(Sheets[`Class ${name}`], { header: 1 }).slice(3);
    const expected = lines.filter(([, , , group]) => group === name);
    expect(listed).toEqual(expected.map(([pupil, club, , , email, room]) => [pupil, club, email, room]));
  }
  expect(pagesIn(await page.pdf({ format: "A4" }))).toBe(classes.length);
});

test("Glasgow's projects keep to their supervisors, and the report defends the choice on one page", async ({
  app,
  page,
}) => {
  const supervisors = glasgowSupervisors();
  await app.upload({ "projects.soi": glasgowChoices(), "projects.dat": supervisors });
  await expect(app.ratings).toContainText("projects.soi");
  await app.setSeed(2014);
  const lines = await app.assigned();
  expect(lines).toHaveLength(51);
  for (const line of supervisors.trim().split(/\r?\n/).slice(1)) {
    const [name, capacity, projects] = line.split(",");
    const theirs = lines.filter(([, project]) =>
      projects.split(" ").includes(project.slice("Project ".length)),
    );
    expect(theirs.length).toBeLessThanOrEqual(Number(capacity));
    expect(theirs.map((taken) => taken[3])).toEqual(theirs.map(() => name));
  }

  await app.pick("Hand out", "Report");
  const report = page.getByRole("article");
  const firsts = countOf(lines, ([, , rating]) => rating.startsWith("1"));
  for (const words of [
    "The choice: Safe",
    `1st choice: ${firsts}`,
    "groups with shared limits",
    "the seed 2014",
  ])
    await expect(report).toContainText(words);
  await expect(report.getByRole("table", { name: "Shortlist" })).toContainText("Most first choices");
  await expect(report.locator(".chart .line.chosen")).toBeVisible();
  for (const format of ["A4", "Letter"]) expect(pagesIn(await page.pdf({ format }))).toBe(1);
});

test("Cornell is steered towards first choices, and a place is added where it helps most", async ({
  app,
  page,
}) => {
  test.slow();
  const text = cornellChoices();
  const { problem } = await readProblem([{ name: "seminars.csv", bytes: Buffer.from(text) }]);
  const safeOf = async (asked) => (await best(asked, { kind: "safe" })).solutions[0].cumulative;
  const downloaded = async () => {
    const lines = await app.assigned();
    return problem.levels.map((_, level) =>
      countOf(lines, ([, , rating]) => problem.levels.indexOf(rating) <= level),
    );
  };
  await app.upload({ "seminars.csv": text });
  await expect(app.shortlist.nth(1)).toContainText("Most first choices");
  await expect(app.status).toContainText("so far");
  const safe = await safeOf(problem);
  expect(await downloaded()).toEqual(safe);
  await expect(page.locator(".shortlist")).toHaveAttribute("aria-busy", "false");
  await app.button("Stop").click();

  const dot = await centreOf(app.chart.locator(".dot.chosen").first());
  await drag(page, dot, [dot[0], (await app.chart.boundingBox())!.y]);
  await expect(app.tradeOffs).toContainText(/Against the one before: \d+ more get/);
  const steered = await downloaded();
  expect(steered[0]).toBe((await best(problem, { kind: "greedy" })).solutions[0].cumulative[0]);
  await expect(app.assignment.locator(".needless")).toContainText(String(steered.at(-1) - steered.at(-2)));

  await app.button("Choose Safe").click();
  await app.view("By option");
  await app.button("Where would more places help?").click();
  const gains = page.getByRole("group", { name: "Where more places would help" });
  await expect(gains).toContainText("It helps in", { timeout: 120_000 });
  const name = await gains.locator("li b").first().innerText();
  await gains.getByRole("button", { name: "Add a place" }).first().click();
  await app.view("By person");
  const columnLoad = problem.columns.map((other) => ({
    max: problem.columnLoad.max + Number([other, `Option ${other}`].includes(name)),
  }));
  const widened = await safeOf({ ...problem, columnLoad });
  expect(widened).not.toEqual(safe);
  expect(await downloaded()).toEqual(widened);
});

test("AAMAS 2015's chair finds the worst-served reviewer, and asks why", async ({ app }) => {
  await app.upload({ "bids.cat": aamasBids() });
  const table = app.assignment.getByRole("table", { name: "Assignment by reviewer" });
  const worst = await table.getByRole("rowheader").first().innerText();

  const lines = await app.assigned();
  const hardship = (who: string) =>
    ["No", "No answer", "Maybe"].map((level) =>
      countOf(lines, ([name, , rating]) => name === who && rating === level),
    );
  const bidders = [
    ...new Set(lines.filter(([, , rating]) => rating === "Yes" || rating === "Maybe").map(([name]) => name)),
  ];
  const hardest = [worst, ...bidders]
    .map(hardship)
    .sort((a, b) => b[0] - a[0] || b[1] - a[1] || b[2] - a[2])[0];
  expect(hardship(worst)).toEqual(hardest);
  expect(hardest).not.toEqual([0, 0, 0]);

  await app.button(`Why not? ${worst}`).first().click();
  await expect(app.assignment.getByLabel("Reviewer").locator("option:checked")).toHaveText(worst);
  await expect(app.assignment).toContainText("This is what it would cost");
});
