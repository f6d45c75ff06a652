import { read, utils } from "@e965/xlsx";
import { expect, test } from "./fixtures";
import { EASYCHAIR, HOTCRP } from "./support/tables";

test("the workbook holds the chosen assignment and its seed", async ({ app }) => {
  await app.setSeed(4711);
  const lines = await app.assigned();
  const { bytes } = await app.download(() => app.pick("Hand out", "Excel workbook"));
  const sheets = Object.values(read(bytes).Sheets).map((sheet) => utils.sheet_to_json(sheet, { header: 1 }));
  expect(sheets[0].slice(1)).toEqual(lines);
  expect(sheets[2]).toContainEqual(["Lottery seed", 4711]);

  const byPost = await app.download(() => app.pick("Hand out", "CSV by post"));
  expect(byPost.text).toContain("Post,Teacher,Rating\r\nHarbour,");
});

test("bids from HotCRP go back as its bulk upload", async ({ app }) => {
  await app.upload({ "allprefs.csv": HOTCRP });
  await expect(app.button(/4 reviewers taking/)).toBeVisible();
  const { text } = await app.download(() => app.pick("Hand out", "HotCRP upload"));
  expect(text).toContain("paper,action,email");
  expect(text.match(/^\d,\w+,\w@example\.org/gm)).toHaveLength(9);
});

test("bids from EasyChair go back as reviewer and paper ids, without conflicts", async ({ app }) => {
  await app.upload({ "bidding.csv": EASYCHAIR });
  await app.expectSolutions(1);
  const { text } = await app.download(() => app.pick("Hand out", "EasyChair upload"));
  expect(text.trim().split(/\r?\n/).sort()).toEqual(["11,7", "12,7", "12,9", "13,7", "13,9", "14,9"]);
});

test("the front is saved as CSV and JSON, and is not called complete under limits", async ({ app }) => {
  const json = async () =>
    JSON.parse((await app.download(() => app.pick(/^More$/, "solutions as JSON"))).text);
  expect(await json()).toMatchObject({
    status: "complete",
    solutions: [{ counts: [9, 0, 3] }, {}, {}, { counts: [6, 6, 0] }],
  });
  expect((await app.download(() => app.pick(/^More$/, "solutions as CSV"))).text).toContain(
    "2,8,2,2,8,10,12",
  );

  await app.setLimit("Yes", 9);
  await app.expectSolutions(1);
  expect(await json()).toMatchObject({ status: "partial" });
});

test("the chart is saved as SVG and PNG, in light colours even from the dark theme", async ({
  app,
  page,
}) => {
  await page.emulateMedia({ colorScheme: "dark" });
  const { text } = await app.download(() => app.pick(/^More$/, "chart as SVG"));
  expect(text).toContain('xmlns="http://www.w3.org/2000/svg"');
  expect(text).toMatch(/<text[^>]*fill="rgb\(23, 32, 43\)"[^>]*>Yes: more is better/);
  expect(text).not.toMatch(/var\(|light-dark|class=/);

  const { bytes } = await app.download(() => app.pick(/^More$/, "chart as PNG"));
  expect(bytes.subarray(1, 4).toString()).toBe("PNG");
  expect(bytes.readUInt32BE(16)).toBeGreaterThan(1200);
  expect(bytes.length).toBeGreaterThan(20_000);
});

test("the print view has rules, counts, seed and assignment", async ({ app, page }) => {
  await app.cell(0, 2).click();
  await page.keyboard.press("Space");
  await app.setSeed(99);
  const lines = await app.assigned();
  await app.openRecord();
  const view = page.getByRole("article");
  for (const words of [
    "6 posts: 2 places each.",
    "Pinned: Teacher A gets Centre.",
    "the seed 99",
    "What else was possible",
  ]) {
    await expect(view).toContainText(words);
  }
  await expect(view.getByRole("table").last().getByRole("cell")).toHaveText(lines.flat());
});

test("printing the Solve tab itself prints the decision", async ({ app, page }) => {
  await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
  await page.emulateMedia({ media: "print" });
  await expect(page.getByRole("article")).toContainText("Teacher L");
  await expect(app.grid).toBeHidden();
});
