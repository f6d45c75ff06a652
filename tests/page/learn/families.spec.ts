import { expect, test } from "../fixtures";
import { openLesson, tabTo } from "./lesson";

test("the slider solves both families", async ({ page }) => {
  const counts = (await openLesson(page, "how-many")).locator(".count");
  await expect(counts).toHaveText(["5", "16"]);
  await tabTo(page, page.getByRole("slider", { name: "Size n" }));
  await page.keyboard.press("ArrowRight");
  await expect(counts).toHaveText(["6", "32"]);
  await page.keyboard.press("End");
  await expect(counts).toHaveText(["13", "4,096"], { timeout: 30_000 });
  await page.keyboard.press("Home");
  await expect(counts).toHaveText(["2", "2"]);
});

test("a square shows its solution, by click or by key, with every pair in its block", async ({ page }) => {
  const stage = await openLesson(page, "how-many");
  const [linear, exponential] = await stage.locator(".family").all();
  const columnsIn = (family) => () =>
    family.locator("td:has(.marked)").evaluateAll((cells) => cells.map((cell) => cell.cellIndex).join(""));
  await expect.poll(columnsIn(linear)).toBe("21436587");

  const squares = exponential.locator(".tally svg");
  const { width, height } = await squares.boundingBox();
  await squares.click({ position: { x: width - 5, y: height - 5 } });
  await expect(exponential).toContainText("(0, 2, 4, 6, 8, 8)");
  await expect.poll(columnsIn(exponential)).toBe("12345678");

  await exponential.getByRole("slider").press("ArrowLeft");
  await expect.poll(columnsIn(exponential)).toBe("12345687");
});
