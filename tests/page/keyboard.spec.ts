import type { Locator } from "@playwright/test";
import { expect, test } from "./fixtures";
import type { SolveTab } from "./support/solve-tab";
import { DILEMMA, HARMONY } from "./support/tables";

// Each flow is walked on a narrow screen, where a control is most easily lost off the side.
test.use({ viewport: { width: 375, height: 667 } });

/** Reaches a control with Tab alone, sees that it is on screen, and presses keys there. */
async function use(target: Locator, ...keys: string[]) {
  const { keyboard } = target.page();
  const isFocused = () => target.evaluate((element) => element === document.activeElement);
  for (let presses = 0; presses < 120 && !(await isFocused()); presses++) await keyboard.press("Tab");
  await expect(target).toBeFocused();
  await expect(target).toBeInViewport();
  expect(await target.evaluate(() => document.documentElement.scrollWidth)).toBe(375);
  for (const key of keys) await keyboard.press(key);
}

async function fill(field: Locator, text: string, submit = "Enter") {
  await use(field, "ControlOrMeta+a");
  await field.page().keyboard.insertText(text);
  await field.page().keyboard.press(submit);
}

async function enter(app: SolveTab, text: string) {
  await fill(app.box, text, "ControlOrMeta+Enter");
  await expect(app.status).not.toHaveText("Reading…");
}

test("the way from a form to a download", async ({ app, page }) => {
  await enter(app, DILEMMA);
  await app.expectSolutions(2);

  await use(app.button(/2 options with/), "Enter");
  await use(page.getByLabel("Most for Art"), "ArrowUp");
  await app.expectChosen("Yes: 1, Maybe: 1");
  await page.keyboard.press("Escape");
  await expect(app.button(/2 options with/)).toBeFocused();
  await page.keyboard.press("ControlOrMeta+z");
  await app.expectSolutions(2);

  await use(app.shortlist.last(), "Enter");
  await use(app.button("All solutions"), "Enter");
  await use(page.getByRole("listbox"), "ArrowDown");
  await app.expectChosen("Maybe: 2");
  await use(page.getByRole("tab", { selected: true }), "ArrowRight", "ArrowRight");
  await use(app.button("Pin this pair"), "Enter");
  await app.expectChosen("Yes: 1, No: 1");

  await use(app.button("Hand out"), "Enter");
  const { text } = await app.download(() => use(app.button("CSV by option"), "Enter"));
  expect(text).toContain("Art,Pupil A,Yes");
  await expect(app.button("Hand out")).toBeFocused();
});

test("a level that is moved takes the focus with it; levels are renamed and merged", async ({
  app,
  page,
}) => {
  await enter(app, DILEMMA);
  await use(app.button(/“Yes” is best/), "Enter");
  await use(app.button("Move Yes down"), "Enter");
  await expect(app.button("Move Yes down")).toBeFocused();
  await page.keyboard.press("Enter");
  await expect(page.getByLabel("Name of level 3")).toHaveValue("Yes");
  await fill(page.getByLabel("Name of level 1"), "Fine");
  await use(app.button("Merge with next: Fine"), "Enter");
  await expect(app.button(/“Fine.*” is best of 2 levels/)).toBeVisible();
});

test("unknown words are put in order", async ({ app, page }) => {
  await enter(app, "Name,Art,Band,Chess\nPupil A,tin,gold,lead\nPupil B,gold,lead,tin");
  const words = app.reading.locator(".values li strong");
  await expect(words).toHaveCount(3);
  const [first, ...others] = await words.allInnerTexts();
  await use(app.button(`Move ${first} down`), "Enter");
  await expect(app.button(`Move ${first} down`)).toBeFocused();
  await page.keyboard.press("Enter");
  await expect(words).toHaveText([...others, first]);
  await use(app.button("Use this order"), "Enter");
  await app.expectChosen(`${others[0]}: 2`);
});

test("a group gets the option that is chosen, not the first that an arrow key passes", async ({
  app,
  page,
}) => {
  await enter(app, HARMONY);
  await use(app.button("no rules"), "Enter");
  await use(app.button("Add a rule"), "Enter");
  await use(app.button(/^A group of options/), "Enter");
  await use(page.getByLabel("Add option to Group 1"), "ArrowDown", "End", "Enter");
  await expect(app.button(/out of Group 1/)).toHaveText(["Chess"]);
  await fill(page.getByLabel("Most for Group 1"), "0");
  await expect(page.locator("main")).toContainText("What would help");
  await use(app.button("Remove Group 1"), "Enter");
  await app.expectChosen("1: 3");
  await page.keyboard.press("Escape");
  await expect(app.button("no rules")).toBeFocused();
});

test("pairs are pinned and forbidden, and options taken out", async ({ app }) => {
  await enter(app, HARMONY);
  await use(app.grid, "ArrowRight", "Space");
  await expect(app.cell(0, 1)).toHaveAccessibleName(/pinned/i);
  await app.expectSolutions(2);
  await use(app.button("1 pin"), "Enter");
  await use(app.button("Unpin"), "Enter");
  await app.expectChosen("1: 3");
  await use(app.grid, "Home", "x");
  await expect(app.cell(0, 0)).toHaveAccessibleName("Forbidden");
  await use(app.button(/3 options with/), "Enter");
  await use(app.button("Take out Chess"), "Enter");
  await expect(app.button("Put back Chess")).toBeFocused();
});

test("limits, scores and comparing", async ({ app, page }) => {
  await use(app.button("Counts and limits"), "Enter");
  await fill(page.getByLabel("At least: Yes"), "8");
  await app.expectSolutions(2);
  await use(app.button("Clear limits"), "Enter");
  await app.expectSolutions(4);
  await use(app.button("All solutions"), "Enter");
  await use(page.getByRole("listbox"), "End");
  await app.expectChosen("Yes: 6, Maybe: 6");
  await use(app.button(/^More$/), "Enter");
  await use(app.button("Try scores"), "Enter");
  await use(page.getByLabel("Score for Maybe"), "Home");
  await app.expectChosen("Yes: 9, No: 3");
  await use(page.getByRole("tab", { selected: true }), "ArrowRight", "ArrowRight", "ArrowRight");
  await fill(page.getByLabel("Compare with solution"), "3");
  await expect(app.assignment).toContainText("Solution 3");
});

test("an allocation is checked, bettered and printed", async ({ app, page }) => {
  await enter(app, HARMONY);
  await use(page.getByRole("tab", { selected: true }), "End");
  await use(page.getByLabel("Paste an allocation"));
  await page.keyboard.insertText("Pupil A,Band\nPupil B,Art\nPupil C,Chess");
  await use(app.button("Check it"), "Enter");
  await use(app.button("Choose the better one"), "Enter");
  await expect(page.getByRole("tab", { name: "By person", selected: true })).toBeFocused();
  await use(app.button("Lottery"), "Enter");
  await fill(page.getByLabel("Lottery seed"), "7");
  await app.expectSolutions(1);
  await use(app.button("Hand out"), "Enter");
  await use(app.button("Report"), "Enter");
  await expect(page.getByRole("article")).toContainText("the seed 7");
  await use(page.getByRole("link", { name: "Back" }), "Enter");
  await app.expectChosen("1: 3");
});

test("files and examples are opened, and work is shared, reopened and erased", async ({ app, page }) => {
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), use(app.box, "Shift+Tab", "Space")]);
  await chooser.setFiles({ name: "wishes.csv", mimeType: "", buffer: Buffer.from(DILEMMA) });
  await app.expectSolutions(2);
  await use(app.button("Share"), "Enter");
  const { text } = await app.download(() => use(app.button("Download project file"), "Enter"));
  expect(text).toContain("Pupil B");

  await use(app.button("Examples"), "Enter");
  await use(app.button("Teachers and posts"), "Enter");
  await app.expectSolutions(4);
  await use(app.button("Your work"), "Enter");
  await use(app.button(/^wishes\.csv/), "Enter");
  await app.expectSolutions(2);
  await use(app.button("Your work"), "Enter");
  await use(app.button("Erase all saved work"), "Enter", "Enter");
  await expect(page.getByRole("list", { name: "Saved work" })).toHaveCount(0);
});
