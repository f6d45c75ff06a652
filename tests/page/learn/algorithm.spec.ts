import { expect, test } from "../fixtures";
import { button, cell, openLesson } from "./lesson";

const front = (page) => page.getByRole("list", { name: "The front so far" }).getByRole("listitem");
const currentLine = (page) => page.locator("[aria-current=step]");

test("the solution that the printed line 13 loses is shown, and each step that leads to it", async ({
  page,
}) => {
  const stage = await openLesson(page, "algorithm");
  await button(page, "Why line 13 needs V").click();
  await expect(stage.locator(".node")).toHaveText(["s", "a₁", "a₂", "t₁", "t₂", "e"]);
  await expect(front(page)).toHaveText(["(1, 1, 2)", "(0, 2, 2) lost as printed"]);
  await expect(stage.locator(".marked")).toHaveText(["2", "2"]);

  await page.getByLabel("Step").press("Home");
  await button(page, "Forward").focus();
  async function forwardTo(line, words) {
    await page.keyboard.press("Enter");
    await expect(currentLine(page)).toContainText(new RegExp(`^${line} `));
    await expect(stage).toContainText(words);
  }

  await forwardTo("4", "s → a₁ → t₂ → e. It costs 0.");
  await forwardTo("5–7", "one pair joins V");
  await forwardTo("8", "so it beats U");
  await forwardTo("11", "turn round");
  await expect(stage.locator(".arc.reversed")).toHaveCount(1);
  await forwardTo("4", "s → a₂ → t₂ → a₁ → t₁ → e. It costs 2.");
  await expect(stage.locator(".arc.on-path")).toHaveCount(5);
  await forwardTo("5–7", "gives up 1");
  await expect(stage.getByRole("definition")).toHaveText(["a₁t₂", "a₁t₁ a₂t₂"]);
  await forwardTo("8", "has lost 1 pair at level 1");
  await forwardTo("9", "complete(U) adds a₂t₁, and gives (1, 1, 2). That is on the front.");
  await forwardTo("11", "turn round");
  await expect(stage.locator(".cost")).toHaveText(["−1", "0", "−1"]);
  await forwardTo("3", "No path");
  await forwardTo("13", "The paper prints U, which repeats (1, 1, 2) and loses this solution.");

  await button(page, "Back").press("Enter");
  await expect(front(page)).toHaveText(["(1, 1, 2)"]);
});

test("Play runs to the end, and Pause holds", async ({ page }) => {
  await openLesson(page, "algorithm");
  await page.getByLabel("Size").selectOption("1");
  await expect(page.getByLabel("Step")).toHaveAttribute("aria-valuetext", "1 of 8");
  await button(page, "Play").click();
  await expect(currentLine(page)).toContainText("a shortest path");
  await button(page, "Pause").click();
  await page.getByLabel("Step").fill("6");
  await button(page, "Play").click();
  await expect(currentLine(page)).toContainText("return M");
  await expect(button(page, "Play")).toBeVisible();
});

test("a matrix can be clicked or typed, up to 12 x 12", async ({ page }) => {
  const stage = await openLesson(page, "algorithm");
  await cell(stage, 1, 1).click();
  await expect(cell(stage, 1, 1)).toHaveText("3");

  await button(page, "As text").click();
  const box = page.getByLabel("Ratings as text");
  await box.fill("1 2\n3 4");
  await expect(page.getByRole("alert")).toHaveText("Row 2, column 2 is “4”. Use 1, 2 or 3.");
  await expect(box).toHaveValue("1 2\n3 4");
  await box.fill("1 2\n3");
  await expect(page.getByRole("alert")).toContainText("Row 2 needs 2 levels");

  const figure3 = (row, column) => (row === column ? 2 : row % 2 === 0 && column === row + 1 ? 1 : 3);
  const indices = [...Array(12).keys()];
  await box.fill(JSON.stringify(indices.map((row) => indices.map((column) => figure3(row, column)))));
  await expect(stage.locator(".node")).toHaveCount(26);
  await page.getByLabel("Step").press("End");
  await expect(front(page)).toHaveCount(7);

  await box.fill("3 3; 3 3");
  await expect(stage.locator(".node")).toHaveCount(6);
  await page.getByLabel("Step").press("End");
  await expect(front(page)).toHaveText(["(0, 0, 2)"]);
});
