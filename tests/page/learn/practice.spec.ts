import { expect, PAGE_URL, test } from "../fixtures";
import { violationsIn } from "../support/axe";
import { button, expectAllInSight, openLesson, PROJECTOR, tabTo } from "./lesson";

const question = (page) => page.getByRole("region", { name: "Question" });
const working = (page) => page.getByRole("region", { name: "Mark and working" });
const mark = (page) => working(page).getByRole("status");

const openExercise = (page, set, kind) => page.goto(`${PAGE_URL}#learn/practice?set=${set}&exercise=${kind}`);

async function answer(page, ...texts) {
  await expect(question(page)).toBeVisible();
  const choice = question(page).getByRole("radio", { name: texts[0] });
  if (await choice.isVisible()) await choice.check();
  else for (const [blank, text] of texts.entries()) await page.getByRole("textbox").nth(blank).fill(text);
  await button(page, "Check").click();
}

/** A wrong answer is followed by what it is told. Where several are right, the last is not the working's own. */
const CASES = [
  {
    kind: "cumulative",
    set: 4,
    wrong: [
      ["0, 2, 1, 2", "each level alone"],
      ["0, 2, 4, 5", "Count again at level 3"],
    ],
    right: [["(0, 2, 3, 5)"]],
    shown: "The cumulative vector is (0, 2, 3, 5).",
  },
  {
    kind: "dominance",
    set: 2,
    wrong: [["Incomparable", "Compare the cumulative vectors"]],
    right: [["R strictly dominates Q"]],
    shown: "π = (1, 4, 2, 3)",
  },
  {
    kind: "path",
    set: 4,
    wrong: [
      ["s a1 t1 e", "1", "No arc leads from t₁ to e."],
      ["s a1 t2 a3 t4 a4 t5 e", "2", "That path costs 2, and another costs less."],
      ["s a1 t1 a2 t3 e", "0", "That is a shortest path, but it costs 1."],
    ],
    right: [
      ["s a1 t1 a2 t3 e", "1"],
      ["s → a₁ → t₂ → a₃ → t₃ → e", "+1"],
    ],
    shown: "s a₁ t₂ a₃ t₃ e costs 1 (shortest)",
  },
  {
    kind: "improvement",
    set: 4,
    wrong: [
      ["2 2 4 1", "a₂ takes t₂, which another row has"],
      ["2 3 4 1", "It dominates Q, but not strictly."],
      ["1 2 3 4", "with fewer pairs than Q"],
    ],
    right: [["3 2 4 1"], ["x = (1, 3, 4, 2)"]],
    shown: "Also right: (3, 1, 4, 2), (1, 3, 4, 2).",
  },
  {
    kind: "front",
    set: 3,
    wrong: [
      ["1 1 2 3", "there is more"],
      ["1 1 2 3\n0 1 2 3", "(0, 1, 2, 3) is strictly dominated."],
      ["3 3 3 3", "No assignment has the vector (3, 3, 3, 3)."],
    ],
    right: [["1 1 2 3\n0 0 3 3"], ["(0, 0, 3, 3), (1, 1, 2, 3)"]],
    shown: "(0, 0, 3, 3)on the front",
  },
  {
    kind: "scores",
    set: 4,
    wrong: [
      ["none", "Some scores do pick A."],
      ["3 2 1 0", "A totals 9, and C 9."],
      ["9 1 2 0", "Level 3 must not score more than level 2"],
    ],
    right: [["4 2 1 0"], ["0.5, −1, −1, −1"]],
    shown: "The scores (4, 2, 1, 0) pick A.",
  },
  { kind: "scores", set: 3, wrong: [["4 2 1 0", "B totals 9"]], right: [["None"]], shown: "No scores can." },
];

for (const { kind, set, wrong, right, shown } of CASES) {
  test(`${kind}, set ${set}: wrong answers are told why, and every right one counts`, async ({ page }) => {
    await page.setViewportSize(PROJECTOR);
    await openExercise(page, set, kind);
    await expect(working(page)).toContainText("The working appears here");
    for (const texts of wrong) {
      await answer(page, ...texts.slice(0, -1));
      await expect(mark(page)).toContainText(texts.at(-1));
      await expect(mark(page)).toContainText("Not right.");
      await expectAllInSight(page);
    }
    await expect(working(page)).toContainText(shown);
    for (const texts of right) {
      await answer(page, ...texts);
      await expect(mark(page)).toHaveText("Right.");
    }

    await page.setViewportSize({ width: 375, height: 667 });
    await expect.poll(() => page.evaluate(() => document.documentElement.scrollWidth)).toBe(375);
  });
}

test("by keyboard: an unreadable answer gives nothing away, and answers outlast a lesson", async ({
  page,
}) => {
  await openExercise(page, 4, "cumulative");
  await tabTo(page, page.getByRole("textbox"));
  await page.keyboard.type("0 2 3\n");
  await expect(page.getByRole("alert")).toContainText("has 3 numbers. Give 4, one for each level");
  await expect(working(page)).toContainText("The working appears here");
  await page.keyboard.type(" 5\n");
  await expect(mark(page)).toHaveText("Right.");

  await page.getByRole("tab", { name: "1. Count ✓" }).press("ArrowRight");
  await page.getByRole("link", { name: "See the lesson" }).press("Enter");
  await expect(page.getByRole("heading", { name: "Dominance" })).toBeVisible();
  await page.goBack();
  await page.getByRole("tab", { name: "2. Compare", selected: true }).press("ArrowLeft");
  await expect(page.getByRole("textbox")).toHaveValue("0 2 3 5");
});

test("a new set's link, or its number, gives another person the same exercises", async ({
  page,
  context,
}) => {
  await openLesson(page, "practice");
  await button(page, "Sheet to print").click();
  await button(page, "New set").click();
  const set = /set=(\d+)/.exec(page.url())[1];
  await expect(page.getByRole("heading", { name: `Set ${set}: exercises` })).toBeVisible();
  const sheet = await page.locator(".handout").textContent();

  const student = await context.newPage();
  await student.goto(page.url());
  await button(student, "Sheet to print").click();
  await expect(student.locator(".handout")).toHaveText(sheet);
  await student.getByLabel("Set").fill(set === "1" ? "2" : "1");
  await student.keyboard.press("Enter");
  await expect(student.locator(".handout")).not.toHaveText(sheet);
  await student.getByLabel("Set").fill(set);
  await student.keyboard.press("Enter");
  await expect(student.locator(".handout")).toHaveText(sheet);
});

test("the sheet and its key print apart, on a page each, and the link shows no key", async ({ page }) => {
  await openExercise(page, 4, "cumulative");
  const link = page.url();
  const handout = page.locator(".handout");
  for (const [paper, has, lacks] of [
    ["Sheet", "Give the cumulative vector", "(0, 2, 3, 5)"],
    ["Key", "(0, 2, 3, 5)", "Give the cumulative vector"],
  ]) {
    await button(page, `${paper} to print`).click();
    await expect(handout.getByRole("heading")).toHaveCount(6);
    await expect(handout).toContainText(has);
    await expect(handout).not.toContainText(lacks);
    expect(await violationsIn(page)).toEqual([]);
    const margin = { top: "1cm", right: "1cm", bottom: "1cm", left: "1cm" };
    const pdf = await page.pdf({ format: "Letter", margin });
    expect(pdf.toString("latin1").match(/\/Type \/Page\b/g)).toHaveLength(1);
  }
  expect(page.url()).toBe(link);
});
