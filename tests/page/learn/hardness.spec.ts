import { expect, test } from "../fixtures";
import { button, expectAllInSight, openLesson, PROJECTOR, tabTo } from "./lesson";

const formula = (page) => page.getByRole("textbox", { name: "Formula" });
const verdict = (page) => page.locator(".verdict");

test("the witness gives the truth values, and a flip falls short at the false clause", async ({ page }) => {
  const stage = await openLesson(page, "hardness");
  await expect(verdict(page)).toHaveText("Satisfiable");
  await expect(stage).toContainText("True: a, c. False: b.");
  await expect(stage.getByRole("row", { name: "Target" }).getByRole("cell")).toHaveText([..."134567899"]);

  await button(page, "b = false").click();
  await expect(stage).toContainText("True: a, b, c. False: none. Clause 2 is false.");
  await expect(stage.getByRole("row", { name: "Ringed" }).getByRole("cell")).toHaveText([..."233577899"]);
  await expect(stage.locator("mark")).toHaveText("3");
  await page.keyboard.press("Enter");
  await expect(stage).toContainText("Every clause is true.");
});

test("the other examples fit a projector, and Solve keeps a target that nothing reaches", async ({
  page,
}) => {
  await page.setViewportSize(PROJECTOR);
  const stage = await openLesson(page, "hardness");
  await button(page, "DIMACS").click();
  await expect(button(page, "x₄ = false")).toBeDisabled();
  await expectAllInSight(page);

  await button(page, "Unsatisfiable").click();
  await expect(verdict(page)).toHaveText("Unsatisfiable");
  await expect(stage).toContainText("Clause 4 is false.");
  await expectAllInSight(page);
  await button(page, "Open in Solve").click();
  await expect(page.getByText("No assignment meets these limits.")).toBeVisible();
});

test("typed formulas may have lone variables and clauses of any length", async ({ page }) => {
  const stage = await openLesson(page, "hardness");
  await tabTo(page, formula(page));
  await page.keyboard.press("ControlOrMeta+A");
  await page.keyboard.type("rain & (!rain | !dry)");
  await expect(stage).toContainText("True: rain. False: dry.");

  await formula(page).fill("p cnf 2 3\n-1 0\n1 2 2 0\n-1 -2 0");
  await expect(stage).toContainText("True: x₂. False: x₁.");
  await formula(page).fill("a & ()");
  await expect(verdict(page)).toHaveText("Unsatisfiable");
});

test("a fault is named, and the text stays, even after a visit to another lesson", async ({ page }) => {
  await openLesson(page, "hardness");
  await formula(page).fill("a\n".repeat(200));
  await expect(page.getByRole("alert")).toContainText("clauses");
  await formula(page).fill("(a | <b>)");
  await expect(page.getByRole("alert")).toContainText("Line 1 has “<”");
  await expect(verdict(page)).toHaveCount(0);
  await page.getByRole("link", { name: "Dominance" }).click();
  await page.goBack();
  await expect(formula(page)).toHaveValue("(a | <b>)");
});
