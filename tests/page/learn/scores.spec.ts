import { expect, test } from "../fixtures";
import { button, openLesson, tabTo } from "./lesson";

test("the optimum flips between the paper's two scorings, and the front stays still", async ({ page }) => {
  const front = (await openLesson(page, "scores")).getByRole("listitem");
  const line = (name) => front.getByRole("row", { name }).getByRole("cell");
  await expect(line("Post, x")).toHaveText([..."1234", ..."3241"]);
  await expect(line("Level, v")).toHaveText([..."1224", ..."3232"]);
  await expect(front.getByRole("paragraph")).toHaveText(["total +5", "“optimal” total +6"]);
  await button(page, "The paper’s φ′").click();
  await expect(front.getByRole("paragraph")).toHaveText(["“optimal” total +3", "total +2"]);
  await expect(line("Post, x")).toHaveText([..."1234", ..."3241"]);
});

test("sliders move by keyboard, show a tie, and keep the scores in order", async ({ page }) => {
  const front = (await openLesson(page, "scores")).getByRole("listitem");
  const sliders = page.getByRole("slider");
  const scores = () => sliders.evaluateAll((inputs) => inputs.map((input) => input.valueAsNumber));

  await tabTo(page, sliders.first());
  await page.keyboard.press("ArrowRight");
  await expect(front).toContainText(["tied", "tied"]);
  await page.keyboard.press("ArrowRight");
  await expect(front.first()).toContainText("“optimal”");

  await page.keyboard.press("Home");
  await expect.poll(scores).toEqual([-2, -3, -4, -5, -6]);
  await page.keyboard.press("Home");
  await expect.poll(scores).toEqual([-2, -3, -4, -5, -6]);
  await sliders.last().press("End");
  await expect.poll(scores).toEqual([6, 5, 4, 3, 2]);
});
