import { expect, PAGE_URL, test } from "../fixtures";
import { violationsIn } from "../support/axe";
import { button, expectAllInSight, LESSONS, openLesson, PROJECTOR, tabTo } from "./lesson";

const SOLUTIONS = {
  scores: /\b2 solutions/,
  dominance: /\b(1|one) solution/i,
  algorithm: /\b3 solutions/,
  "how-many": /\b16 solutions/,
  hardness: /\b1 solution within your limits/,
  criteria: /\b7 solutions/,
};

for (const slug of Object.keys(LESSONS)) {
  test(`${slug}: it fits a projector and a phone, passes axe, and opens in Solve`, async ({ page }) => {
    await page.setViewportSize(PROJECTOR);
    await openLesson(page, slug);
    await expectAllInSight(page);
    for (const colorScheme of ["light", "dark"]) {
      await page.emulateMedia({ colorScheme });
      expect(await violationsIn(page)).toEqual([]);
    }

    await page.setViewportSize({ width: 375, height: 667 });
    await expect.poll(() => page.evaluate(() => document.documentElement.scrollWidth)).toBe(375);

    if (slug === "practice") return;
    await button(page, "Open in Solve").last().press("Enter");
    await expect(page.getByRole("status")).toContainText(SOLUTIONS[slug]);
  });
}

test("the keyboard leads from lesson to lesson, and the paper is cited", async ({ page }) => {
  await page.goto(`${PAGE_URL}#learn`);
  const links = page.getByRole("navigation", { name: "Lessons" }).getByRole("link");
  for (const [index, [slug, text]] of Object.entries(LESSONS).entries()) {
    await tabTo(page, links.nth(index));
    await page.keyboard.press("Enter");
    await expect(page).toHaveURL(new RegExp(`#learn/${slug}\\?`));
    await expect(page.locator(".learn .stage")).toContainText(text);
    await expect(page.getByText("Drissi Oudghiri and Mohamed Hachimi")).toBeVisible();
  }
});
