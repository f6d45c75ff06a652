import { expect, test } from "./fixtures";
import { crowdedForm, exponentialProject } from "./support/tables";

const countIn = (status: string) => Number(/[\d,]+(?= solution)/.exec(status)![0].replaceAll(",", ""));

test("a search that cannot finish streams, pauses, goes on, stops, and narrows afresh", async ({
  app,
  page,
}) => {
  await app.upload({ "seminars.csv": crowdedForm(2000, 120) });
  await expect(app.status).toContainText("so far");
  await expect(page.getByRole("progressbar")).toBeVisible();
  await expect(app.status).toContainText(/^Paused at .* there may be more/, { timeout: 40_000 });
  const atPause = countIn(await app.status.innerText());

  await app.button("Go on").click();
  await expect.poll(async () => countIn(await app.status.innerText())).toBeGreaterThan(atPause);
  await app.button("Stop").click();
  await expect(app.status).toContainText("Stopped at");
  expect(countIn(await app.status.innerText())).toBeGreaterThan(atPause);
  expect(await app.assigned()).toHaveLength(2000);

  // Filtering what was found could never make the list complete.
  await app.button(/^Narrow$/).click();
  await expect(page.getByLabel("At least: 1st choice")).toBeFocused();
  const chosen = await page.getByLabel("Raise to").evaluateAll((all) => all.map((field) => field.value));
  for (const count of chosen) {
    await page.keyboard.type(count);
    await page.keyboard.press("Tab");
  }
  await app.expectSolutions(1);
});

test("65,536 solutions are listed, with only a few in the document", async ({ app, page }) => {
  test.slow();
  await app.upload({ "many.json": exponentialProject(16) });
  await expect(async () => {
    if (await app.button("Go on").isVisible()) await app.button("Go on").click();
    expect(await app.status.innerText()).toBe("65,536 solutions. The list is complete.");
  }).toPass({ timeout: 240_000 });

  await app.unfold("All solutions");
  await page.getByRole("listbox").press("End");
  await expect(app.assignment).toContainText("Solution 65,536 of 65,536");
  await expect(app.solutions.last()).toBeInViewport();
  expect(await app.solutions.count()).toBeLessThan(20);
  expect(await app.chart.locator("path").count()).toBeLessThan(200);
});
