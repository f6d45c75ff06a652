import { expect, test } from "../fixtures";
import { openLesson, tabTo } from "./lesson";

const COLUMNS = ["max", "min", "kth", "leximax", "leximin", "sugeno", "sum"];

/** The levels of the solutions that a criterion marks so. */
function marked(stage, criterion, standing = ".picked") {
  const cell = stage.page().locator(`td:nth-of-type(${COLUMNS.indexOf(criterion) + 1}) :is(${standing})`);
  return stage.locator("tbody").getByRole("row").filter({ has: cell }).getByRole("rowheader");
}

test("the criteria land on different solutions of one front", async ({ page }) => {
  const stage = await openLesson(page, "criteria");
  await expect(marked(stage, "leximax")).toHaveText("1 1 1 4 4 4 5");
  await expect(marked(stage, "leximin")).toHaveText("2 3 3 3 4 4 4");
  await expect(marked(stage, "kth")).toHaveText("1 2 2 2 4 5 5");
  await expect(marked(stage, "sugeno")).toHaveText("2 3 3 3 3 4 5");
  await expect(marked(stage, "sum")).toHaveText("1 1 2 3 4 4 5");
  await expect(marked(stage, "max", ".picked, .tied")).toHaveCount(5);
  await expect(marked(stage, "min", ".picked, .tied")).toHaveCount(3);
});

test("the sliders move the answers", async ({ page }) => {
  const stage = await openLesson(page, "criteria");
  await tabTo(page, page.getByRole("slider", { name: "k", exact: true }));
  await page.keyboard.press("ArrowLeft");
  await expect(marked(stage, "kth")).toHaveText("1 1 1 4 4 4 5");
  await page.getByRole("slider", { name: "p", exact: true }).press("Home");
  await expect(marked(stage, "sugeno")).toHaveText("1 2 2 2 4 5 5");
  await page.getByLabel("Score of level 1").press("End");
  await expect(marked(stage, "sum")).toHaveText("1 1 1 4 4 4 5");
});

test("max, min, k-th and Sugeno each have a dominated optimum, and the others none", async ({ page }) => {
  const below = (await openLesson(page, "criteria")).locator("tfoot");
  for (const [place, criterion] of COLUMNS.entries()) {
    await below.getByRole("combobox").selectOption({ index: place });
    if (["leximax", "leximin", "sum"].includes(criterion)) {
      await expect(below).toContainText("is never strictly dominated");
    } else {
      await expect(below.locator(".merits td").nth(place)).toContainText("tied");
      await expect(below).toContainText("that is strictly dominated by");
    }
  }
});
