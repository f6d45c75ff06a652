import { expect, test } from "./fixtures";
import { DILEMMA, HARMONY } from "./support/tables";

test("typing in the grid solves again, and can be undone and redone", async ({ app, page }) => {
  await app.enter(DILEMMA);
  await app.expectSolutions(2);
  await app.cell(0, 0).click();
  for (const key of ["ArrowDown", "ArrowRight", "y"]) await page.keyboard.press(key);
  await app.expectChosen("Yes: 2");

  await page.keyboard.press("ControlOrMeta+z");
  await app.expectSolutions(2);
  await app.button("Redo").click();
  await app.expectSolutions(1);
});

test("a block is pasted at the cursor, whole or not at all", async ({ app, page }) => {
  await app.enter(HARMONY);
  await app.expectSolutions(1);
  await app.cell(1, 1).click();
  await app.paste("3\tx\r\n1\t2\r\n");
  await expect(app.cell(1, 2)).toHaveAccessibleName("Forbidden");
  await expect(app.cell(2, 1)).toHaveText("1");

  await app.paste("1\t1\n1\tseven");
  await expect(page.locator(".toast")).toContainText("Pupil C, Chess: “seven” is not a level");
  await expect(app.cell(1, 1)).toHaveText("3");
});

test("pairs can be pinned and forbidden", async ({ app, page }) => {
  await app.enter(DILEMMA);
  await app.expectSolutions(2);
  await app.cell(0, 1).click();
  await page.keyboard.press("Space");
  await app.expectSolutions(1);
  await app.expectChosen("Maybe: 2");
  await expect(app.cell(0, 1)).toHaveAccessibleName("Maybe, pinned, assigned");

  await page.getByLabel("Rating of this pair").selectOption("Forbidden");
  await app.expectChosen("Yes: 1, No: 1");
  await expect(app.button("1 pin")).toHaveCount(0);
});

test("levels can be renamed, reordered and merged", async ({ app }) => {
  await app.enter(DILEMMA);
  await app.button(/is best of 3 levels/).click();
  await app.set("Name of level 3", "Rather not");
  await app.button("Move Rather not up").click();
  await app.expectSolutions(1);
  await app.expectChosen("Yes: 1, Rather not: 1");
  await app.button("Merge with next: Yes").click();
  await app.expectChosen("Yes or Rather not: 2");
});

test("loads can be set for all or for one, and an option taken out and put back", async ({ app }) => {
  await app.enter(DILEMMA);
  await app.button(/2 options with/).click();
  await app.set("Most for every option", 2);
  await app.expectChosen("Yes: 1, Maybe: 1");
  await app.button("Take out Art").click();
  await app.expectChosen("Maybe: 1, No: 1");
  await app.button("Put back Art").click();
  await app.expectChosen("Yes: 1, Maybe: 1");

  await app.button(/2 people taking/).click();
  await app.set("Most for Pupil B", 2);
  await app.expectChosen("Yes: 1, Maybe: 1, No: 1");
});

test("a load that is no number stays in its field, with the reason", async ({ app, page }) => {
  await app.button(/6 posts with/).click();
  await app.set("Most for Park", "two");
  await expect(page.getByRole("alert")).toHaveText("Type a whole number.");
  await expect(page.getByLabel("Most for Park")).toHaveValue("two");
  await app.expectSolutions(4);
});

test("a group limits its options together, and the page explains who is left out", async ({ app, page }) => {
  await app.enter(HARMONY);
  await app.expectSolutions(1);
  await app.button("no rules").click();
  await app.pick("Add a rule", "A group of options");
  for (const option of ["Art", "Band"]) await page.getByLabel("Add option to Group 1").selectOption(option);
  await app.expectChosen("1: 2");
  await expect(app.assignment).toContainText("Not placed");
  await expect(app.assignment).toContainText("What would help");
});

test("a dead end names the bottleneck and a cure", async ({ app, page }) => {
  await app.enter(HARMONY);
  await app.expectSolutions(1);
  await app.cell(0, 0).click();
  await app.paste("1\tx\tx\n1\tx\tx");
  await app.button(/3 people taking/).click();
  await app.set("Least for every person", 1);
  await expect(app.status).toHaveText("0 solutions: the rules cannot all be met.");
  for (const words of ["Pupil A", "Pupil B", "Art", "What would help"])
    await expect(app.tradeOffs).toContainText(words);
  await expect(app.button("Download CSV")).toBeDisabled();
  await expect(page.locator("[role=gridcell].assigned")).toHaveCount(0);
});

test("a stale result is never offered as current", async ({ app, page }) => {
  const justAfterAnEdit = await app.grid.evaluate(async (grid) => {
    grid.dispatchEvent(new KeyboardEvent("keydown", { key: "x", bubbles: true }));
    // Microtasks let the page draw, but no answer from the worker can arrive among them.
    for (let turn = 0; turn < 20; turn++) await Promise.resolve();
    return {
      status: document.querySelector("[role=status]")!.textContent,
      busy: document.querySelectorAll(".result[aria-busy=true]").length,
      marked: document.querySelectorAll("[role=gridcell].assigned").length,
      canDownload: document.querySelector(".assignment .primary:enabled") !== null,
    };
  });
  expect(justAfterAnEdit).toEqual({ status: "Solving…", busy: 2, marked: 0, canDownload: false });
  await expect(page.locator("[role=gridcell].assigned")).toHaveCount(12);
});

test("a 2,000 x 2,000 grid draws only what is in view, and edits at its far corner", async ({
  app,
  page,
}) => {
  const ratings = Array.from({ length: 2000 }, (_, row) => `${"3".repeat(row)}1${"3".repeat(1999 - row)}`);
  await app.upload({ "large.json": JSON.stringify({ levels: ["Yes", "Maybe", "No"], ratings }) });
  await app.expectChosen("Yes: 2,000");
  await app.button("Edit in a grid").click();
  await app.grid.press("ControlOrMeta+End");
  await expect(app.cell(1999, 1999)).toBeInViewport();
  expect(await page.getByRole("gridcell").count()).toBeLessThan(800);
  await page.keyboard.press("m");
  await app.expectChosen("Yes: 1,999, Maybe: 1");
});
