import { expect, test } from "../fixtures";
import { button, cell, openLesson, tabTo } from "./lesson";

const matrix = (page, name) => page.getByRole("table", { name: `Assignment ${name}` });

test("it starts from Example 1.1, and clicks change the verdict", async ({ page }) => {
  const stage = await openLesson(page, "dominance");
  await expect(stage.getByRole("definition")).toHaveText(["1 2 3 3", "(1, 2, 4)", "3 2 1 1", "(2, 3, 4)"]);
  await expect(stage).toContainText("R strictly dominates Q");
  await expect(stage).toContainText("π = (3, 2, 1, 4)");
  await expect(stage.getByRole("img", { name: "The front is (4, 4, 4)" })).toBeVisible();

  await cell(matrix(page, "Q"), 4, 3).click();
  await expect(stage).toContainText("each dominates the other, but not strictly");
  await cell(matrix(page, "Q"), 3, 2).click();
  await expect(stage).toContainText("Q strictly dominates R");

  await button(page, "A trade-off").click();
  await expect(
    stage.getByRole("img", { name: "The front is (2, 2, 4), (1, 3, 4), (0, 4, 4)" }),
  ).toBeVisible();
  await expect(stage).toContainText("Incomparable");
});

test("by keyboard: assign, change a rating, and reach incomparable assignments", async ({ page }) => {
  const stage = await openLesson(page, "dominance");
  await tabTo(page, cell(matrix(page, "Q"), 1, 1));
  for (const key of ["2", "ArrowDown", "ArrowDown", "ArrowDown", "ArrowRight", "ArrowRight", "Enter"]) {
    await page.keyboard.press(key);
  }
  await expect(stage.getByRole("definition").first()).toHaveText("2 2 3 1");
  for (const key of ["ArrowUp", "ArrowRight", "2"]) await page.keyboard.press(key);
  await expect(stage).toContainText("Incomparable");
  await expect(stage).toContainText("No permutation");

  await button(page, "Example 1.1").press("Enter");
  await expect(stage).toContainText("R strictly dominates Q");
});

test("the plot holds every assignment at every size", async ({ page }) => {
  const stage = await openLesson(page, "dominance");
  for (const [size, total] of [
    ["6", 720],
    ["1", 1],
  ]) {
    await page.getByLabel("Size").selectOption(size);
    await expect(stage).toContainText(`All ${total} assignment`);
    const counts = await stage.locator(".point").allTextContents();
    expect(counts.reduce((sum, count) => sum + Number(count), 0)).toBe(total);
  }
});
