import Papa from "papaparse";
import { expect, test } from "./fixtures";
import {
  answersCsv,
  expectRulesKept,
  mostKept,
  pupils,
  WORKSHOPS,
  workshopsCsv,
  type Timetable,
} from "./support/project-week";
import type { SolveTab } from "./support/solve-tab";

/** Those who were taken out have a line with no workshop. */
async function timetableOf(app: SolveTab): Promise<Timetable> {
  const lines = await app.assigned();
  return new Map(lines.filter(([, morning]) => morning).map(([name, ...day]) => [name, day.slice(0, 2)]));
}

const keptOf = (announced: Timetable, timetable: Timetable) =>
  [...timetable].flatMap(([name, day]) =>
    day.filter((workshop, slot) => announced.get(name)?.[slot] === workshop),
  ).length;

test("a project week, and the day after it was announced", async ({ app, page }) => {
  test.slow();
  await app.upload({ "monday.csv": answersCsv(pupils(40)), "workshops.csv": workshopsCsv(WORKSHOPS) });
  await expect(app.assignment.getByRole("columnheader", { name: "Afternoon" })).toBeVisible();
  await expect(app.assignment).toContainText(/Closed for lack of people:[^.]*Latin/);
  const announced = await timetableOf(app);
  expect([...announced.keys()]).toEqual(pupils(40));
  expectRulesKept(announced, WORKSHOPS);

  await app.view("Who moves");
  await app.button("Mark as announced").click();
  await expect(app.assignment).toContainText("Nobody moves.");
  await page.reload();
  await app.settled();

  // Two answers come late, one of three friends leaves, and Pottery is cancelled.
  await app.upload({ "tuesday.csv": answersCsv(pupils(42)) }, page.getByLabel("Update from a newer export"));
  await expect(app.ratings).toContainText("New (2): Pupil 41 and Pupil 42.");
  await app.button(/42 people taking/).click();
  await app.button(/^Take out Pupil 2$/).click();
  await app.button(/7 (options|workshops)/).click();
  await app.button(/^Take out Pottery$/).click();
  const staying = pupils(42).filter((name) => name !== "Pupil 2");
  const running = WORKSHOPS.filter(({ name }) => name !== "Pottery");

  const changed = await timetableOf(app);
  expect([...changed.keys()]).toEqual(staying);
  expectRulesKept(changed, running);
  const most = await mostKept(announced, staying, running);
  expect(keptOf(announced, changed)).toBe(most);

  await app.view("Who moves");
  const { text } = await app.download(() => app.button("Download the moves").click());
  const moves = Papa.parse<Record<string, string>>(text.trim(), { header: true }).data;
  const differing = pupils(42).filter((name) => String(announced.get(name)) !== String(changed.get(name)));
  expect(moves.map(({ Person }) => Person).sort()).toEqual(differing.sort());
  const potter = moves.find(({ From }) => From === "Pottery (Morning)")!;
  expect(potter).toMatchObject({
    Change: "Moves",
    To: `${changed.get(potter.Person)![0]} (Morning)`,
    Class: expect.stringMatching(/^7/),
  });

  await app.set("Extra moves allowed", 2);
  await expect(app.tradeOffs).toContainText("They buy:", { timeout: 120_000 });
  const improved = await timetableOf(app);
  expectRulesKept(improved, running);
  expect(most - keptOf(announced, improved)).toBeGreaterThan(0);
  expect(most - keptOf(announced, improved)).toBeLessThanOrEqual(2);

  await app.button("Announce again").click();
  await expect(app.assignment).toContainText("Nobody moves.");
  expect(await timetableOf(app)).toEqual(improved);
});

test("an allocation that was handed out is loaded as the announced one", async ({ app, page }) => {
  await app.shortlist.nth(1).click();
  const { text } = await app.download(() => app.button("Download CSV").click());
  await app.button("Choose Safe").click();
  await app.view("Who moves");
  await app.upload(
    { "sent.csv": `${text}Teacher Z,Park,Yes` },
    page.getByLabel("Open an announced allocation"),
  );
  await expect(app.assignment).toContainText("no longer there: Teacher Z");
  await app.expectChosen("Yes: 9, No: 3");
  await expect(app.tradeOffs).toContainText("Any number would buy: 3 fewer get “Yes”; 6 more get “Maybe”");
});
