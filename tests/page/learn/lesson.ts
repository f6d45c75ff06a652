import { expect, PAGE_URL } from "../fixtures";

/** Each lesson's link, and some text that is there once the core has answered. */
export const LESSONS = {
  scores: "“optimal”",
  dominance: "All 24 assignments",
  algorithm: "Level 3 is left out",
  "how-many": "16 solutions",
  hardness: "c = true",
  criteria: "picked",
  practice: "Give the cumulative vector",
};

export async function openLesson(page, slug) {
  await page.goto(`${PAGE_URL}#learn/${slug}`);
  const stage = page.locator(".learn .stage");
  await expect(stage).toContainText(LESSONS[slug]);
  return stage;
}

export const PROJECTOR = { width: 1280, height: 720 };

/** Nothing of the lesson is below the fold, or hidden in a box that scrolls. */
export async function expectAllInSight(page) {
  const stage = page.locator(".learn .stage");
  const { y, height } = await stage.boundingBox();
  expect(y + height).toBeLessThanOrEqual(page.viewportSize().height);
  const clipped = await stage
    .locator(".scroller, textarea")
    .evaluateAll((boxes) =>
      boxes
        .filter((box) => box.scrollHeight > box.clientHeight + 1 || box.scrollWidth > box.clientWidth + 1)
        .map((box) => box.ariaLabel),
    );
  expect(clipped).toEqual([]);
}

export const button = (page, name) => page.getByRole("button", { name, exact: true });

export const cell = (matrix, row, column) =>
  matrix.getByRole("button", { name: `Row ${row}, column ${column}:` });

/** Presses Tab until `target` has the focus. */
export async function tabTo(page, target) {
  for (let presses = 0; presses < 40; presses++) {
    if (await target.evaluate((element) => element === document.activeElement)) break;
    await page.keyboard.press("Tab");
  }
  await expect(target).toBeFocused();
}
