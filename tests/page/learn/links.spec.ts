import { readFileSync } from "node:fs";
import { expect, PAGE_URL, test } from "../fixtures";
import { button, cell, openLesson } from "./lesson";

/** Links as they were released, each with some text that it must show. */
const RELEASED = JSON.parse(readFileSync(new URL("../stored/lesson-links.json", import.meta.url), "utf8"));

test("every released link opens", async ({ page }) => {
  for (const [link, text] of Object.entries(RELEASED)) {
    await page.goto(`${PAGE_URL}#learn/${link}`);
    await expect(page.locator(".learn .stage"), link).toContainText(text);
    await expect(page.getByRole("alert")).toHaveCount(0);
  }
});

test("the copied link holds the lecturer's own matrix and assignments", async ({ page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await openLesson(page, "dominance");
  await cell(page.getByRole("table", { name: "Assignment Q" }), 4, 3).click();
  await page.keyboard.press("2");
  await button(page, "Copy link").click();
  await expect(page.getByText("The link is copied.")).toBeVisible();
  const link = await page.evaluate(() => navigator.clipboard.readText());
  expect(link).toBe(`${PAGE_URL}#learn/dominance?ratings=1213_2221_1133_2323&Q=1243&R=4123`);

  const student = await context.newPage();
  await student.goto(link);
  await expect(student.getByRole("definition")).toHaveText(["1 2 3 2", "(1, 3, 4)", "3 2 1 2", "(1, 3, 4)"]);
});

test("a damaged link names its fault, and the lesson still works", async ({ page }) => {
  for (const [link, fault] of [
    ["practice?set=0", "“set”. It has “0” where it needs a whole number from 1 to 999999."],
    ["practice?exercise=<b>", "“exercise”. It has “<b>” where it needs one of cumulative, dominance"],
    ["scores?scores=1_2_3_4_5", "needs 5 falling scores"],
    ["how-many?n=7", "needs a multiple of 2 from 2 to 24"],
    ["algorithm?ratings=12_34", "Row 2, column 2 is “4”."],
    ["dominance?ratings=12_32&Q=11", "“Q”. It has “11” where it needs each digit from 1 to 2 once."],
  ]) {
    await page.goto(`${PAGE_URL}#learn/${link}`);
    await expect(page.getByRole("alert")).toContainText(fault);
  }
  await button(page, "A trade-off").click();
  await expect(page.getByText("Incomparable")).toBeVisible();
  await expect(page.getByRole("alert")).toHaveCount(0);
});
