import { expect, test } from "./fixtures";
import { crowdedForm } from "./support/tables";

const MARKUP = "<img src=x onerror=alert(1)>";

test("markup in names, levels and file names stays text", async ({ app, page }) => {
  const project = {
    levels: ["<b>Yes</b>", "Maybe", "</text><script>"],
    ratings: ["12", "23"],
    rows: [MARKUP, "__proto__"],
    columns: ["constructor", "<i>Band</i>"],
  };
  await app.upload({ "<u>file.json": JSON.stringify(project) });
  await app.expectSolutions(2);
  await expect(app.ratings).toContainText("<u>file.json");
  const injected = page.locator("main").locator("img, script, i, u");
  for (const view of ["By person", "By option", "Drawing", "Compare"]) {
    await app.view(view);
    await expect(app.assignment).toContainText("__proto__");
    await expect(injected).toHaveCount(0);
  }

  const { text } = await app.download(() => app.pick(/^More$/, "chart as SVG"));
  expect(text).toContain("&lt;b&gt;Yes&lt;/b&gt;");
  expect(text).not.toMatch(/<(b|script)\b/);

  await app.openRecord();
  await expect(page.getByRole("article")).toContainText(MARKUP);
  await expect(injected).toHaveCount(0);
});

test("a saved assignment that breaks a rule is neither shown nor exported", async ({ app, page }) => {
  const problem = { levels: ["Yes", "Maybe", "No"], ratings: ["12", "23"] };
  const chosen = {
    cumulative: [1, 1, 2],
    pairs: [
      [0, 0],
      [1, 0],
    ],
  };
  await app.upload({ "tampered.json": JSON.stringify({ problem, chosen }) });
  await expect(page.locator(".toast")).toContainText("failed its check");
  await app.expectSolutions(2);
  expect((await app.assigned()).map(([, option]) => option)).toEqual(["Column 1", "Column 2"]);
});

const DEATHS = {
  throws: () => void setTimeout(() => reportError(new RangeError("Out of memory"))),
  vanishes: () => void setTimeout(() => close()),
};

for (const [how, die] of Object.entries(DEATHS)) {
  test(`when the worker ${how}, the page says so, keeps the data and solves again`, async ({ app, page }) => {
    await app.upload({ "seminars.csv": crowdedForm(600, 40) });
    await expect(app.status).toContainText("so far");
    await Promise.all(page.workers().map((worker) => worker.evaluate(die).catch(() => undefined)));
    await expect(page.getByRole("alert")).toContainText("The solver stopped unexpectedly");
    await expect(app.button("Download CSV")).toBeDisabled();
    await expect(app.ratings).toContainText("Student 2");
    await app.button("Solve again").click();
    expect(await app.assigned()).toHaveLength(600);
  });
}
