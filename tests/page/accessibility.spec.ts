import { expect, test } from "./fixtures";
import { violationsIn } from "./support/axe";
import type { SolveTab } from "./support/solve-tab";
import { DILEMMA, FORM, HARMONY, MISSPELT } from "./support/tables";

/** Brings up every part of the Solve tab, and calls `inspect` on each state. */
async function tour(app: SolveTab, inspect: (state: string) => Promise<void>) {
  const { page } = app;
  const visit = async (state: string, ...steps: (() => Promise<unknown>)[]) => {
    for (const step of steps) await step();
    await expect(page.locator("[aria-busy=true]")).toHaveCount(0);
    await inspect(state);
  };
  const click = (name: string | RegExp) => () => app.button(name).click();
  const shows = (text: string) => () => expect(page.locator("main")).toContainText(text);

  await visit("example");
  await visit(
    "levels and drawing",
    click(/is best of/),
    () => app.view("Drawing"),
    () => app.pick(/^More$/, "Try scores"),
    click("All solutions"),
    shows("picks solution"),
  );
  await visit(
    "loads and comparison",
    click(/6 posts with/),
    () => app.view("Compare"),
    shows("move"),
    click("Hand out"),
  );
  await page.keyboard.press("Escape");
  await visit(
    "groups and limits",
    () => app.pick("Examples", "Students and projects"),
    click("8 groups"),
    () => app.setLimit("1st choice", 5),
    click("Share"),
  );
  await page.keyboard.press("Escape");
  await visit(
    "why not",
    () => app.enter(DILEMMA),
    () => app.expectSolutions(2),
    () => app.view("Why not?"),
    shows("would cost"),
  );
  await visit(
    "notices and checking",
    () => app.enter(HARMONY),
    () => app.expectSolutions(1),
    () => app.view("Check my allocation"),
    () => page.getByLabel("Paste an allocation").fill("Pupil A,Band\nPupil B,Art"),
    click("Check it"),
    shows("beats it."),
    click("Your work"),
  );
  await page.keyboard.press("Escape");
  await visit(
    "reading",
    () => app.upload({ "form.csv": FORM }, page.getByLabel("Open files")),
    click("How it was read"),
    shows("Data rows"),
    () => app.view("By option"),
    click("Where would more places help?"),
    shows("What one more place gains"),
  );
  await visit(
    "the day after",
    () => app.view("Who moves"),
    click("Mark as announced"),
    () =>
      app.upload(
        { "later.csv": FORM.replace("Pupil D", "Pupil E") },
        page.getByLabel("Update from a newer export"),
      ),
    shows("Newly placed"),
  );
  await visit(
    "dead end",
    click("Done"),
    click(/4 options with/),
    () => app.set("Least for every option", 2),
    shows("What would help"),
  );
  await visit("names to check", () => app.enter(MISSPELT), shows("the same option as"));
  await visit(
    "unknown words",
    () => app.enter("Name,Art,Band\nA,tin,gold\nB,gold,tin"),
    shows("Put the best"),
  );
  await visit(
    "lines of choices, and people",
    () => app.pick("Examples", "Pupils and workshops"),
    click("Lottery"),
    shows("Worst served"),
  );
  await page.keyboard.press("Escape");
  await visit("lists", () => app.pick("Hand out", "Lists by"), shows("Download for Excel"));
  await visit(
    "report",
    () => page.getByRole("link", { name: "Back" }).click(),
    () => app.openRecord(),
    shows("Lottery"),
  );
}

for (const colorScheme of ["light", "dark"] as const) {
  test(`axe finds no violation in the ${colorScheme} theme`, async ({ app, page }) => {
    test.slow();
    await page.emulateMedia({ colorScheme });
    await tour(app, async (state) => {
      expect.soft(await violationsIn(page), state).toEqual([]);
    });
  });
}

test("every part works at 375 px, with nothing off the side", async ({ app, page }) => {
  await page.setViewportSize({ width: 375, height: 667 });
  await tour(app, async (state) => {
    expect.soft(await page.evaluate(() => document.documentElement.scrollWidth), state).toBe(375);
  });
});
