import { expect, test } from "./fixtures";
import { centreOf, drag } from "./support/pointer";
import { DILEMMA, HARMONY } from "./support/tables";

test("chart, list, words, grid and assignment follow one choice", async ({ app, page }) => {
  await page.mouse.click(...(await centreOf(app.chart.locator(".dot").nth(2))));
  await app.expectChosen("Yes: 7, Maybe: 4, No: 1");
  await expect(app.tradeOffs).toContainText(
    "Against the one before: 1 more gets “Yes”; 2 fewer get “Maybe”; 1 more gets “No”.",
  );
  await expect(app.assignment.getByText("Maybe", { exact: true })).toHaveCount(4);
  await expect(page.getByRole("gridcell", { name: "Maybe, assigned" })).toHaveCount(4);

  await app.view("By post");
  await expect(app.assignment.locator("summary")).toHaveText(new Array(6).fill("2"));
  await app.view("Drawing");
  await expect(app.assignment.locator(".chart title")).toHaveCount(12);
});

test("the page starts on Safe, and warns beside Download of a choice that is less so", async ({ app }) => {
  await app.expectChosen("Yes: 6, Maybe: 6");
  await expect(app.shortlist).toHaveText([/^Safe also kindest/, /^Most first choices/, /Balanced/]);
  await expect(app.shortlist.nth(1)).toContainText("3 more “Yes”, but 3 more “No”");

  await app.shortlist.nth(1).click();
  await expect(app.assignment).toContainText("3 get “No”, though that can be avoided.");
  await app.button("Choose Safe").click();
  await app.expectChosen("Yes: 6, Maybe: 6");
  await expect(app.assignment).not.toContainText("avoided");
});

test("each pick is the best within the limits", async ({ app, page }) => {
  await app.setLimit("Yes", 8);
  await app.expectChosen("Yes: 8, Maybe: 2, No: 2");
  await expect(app.shortlist.first()).toContainText("Safe");
  await expect(page.getByRole("row", { name: "Best possible" }).getByRole("cell")).toHaveText(["9", "12"]);
});

test("a picked point moves to the nearest after an edit, says so, and comes back on Undo", async ({
  app,
  page,
}) => {
  await app.chooseSolution(1);
  const first = await app.assigned();
  await app.cell(0, 0).click();
  await app.paste(new Array(12).fill("x").join("\n"));
  await expect(app.tradeOffs).toContainText("so this is the nearest");
  await page.keyboard.press("ControlOrMeta+z");
  await app.expectChosen("Yes: 9, No: 3");
  expect(await app.assigned()).toEqual(first);
});

test("a count can be raised by keyboard", async ({ app }) => {
  await app.unfold("Counts and limits");
  await app.set("Raise to: Yes", 8);
  await app.expectChosen("Yes: 8, Maybe: 2, No: 2");
});

test("limits can be typed, and say so when nothing meets them", async ({ app }) => {
  await app.setLimit("Yes", 8);
  await app.expectSolutions(2);
  await expect(app.status).toContainText("within your limits");
  await app.setLimit("Maybe or better", 12);
  await app.expectSolutions(0);
  await expect(app.tradeOffs).toContainText("No assignment meets these limits");
  await app.button("Clear limits").click();
  await app.expectSolutions(4);
});

test("limits can be dragged on the staircase", async ({ app, page }) => {
  await app.unfold("Counts and limits");
  const handle = await centreOf(app.chart.locator(".handle").first());
  const [x] = await centreOf(app.chart.locator(".dot").nth(2));
  await drag(page, handle, [x, handle[1]]);
  await expect(page.getByLabel("At least: Yes")).toHaveValue("7");
  await app.expectSolutions(3);
});

test("limits can be dragged on parallel axes", async ({ app, page }) => {
  await app.pick("Examples", "Students and projects");
  await expect(app.status).toContainText("The list is complete");
  await app.unfold("Counts and limits");
  const most = await page.getByRole("row", { name: "Best possible" }).getByRole("cell").first().innerText();
  const handle = await centreOf(app.chart.locator(".handle").first());
  await drag(page, handle, [handle[0], (await app.chart.boundingBox())!.y]);
  await expect(page.getByLabel("At least: 1st choice")).toHaveValue(most);
  await expect(app.status).toContainText("within your limits");
});

test("score sliders show which solution a scoring picks", async ({ app, page }) => {
  await app.pick(/^More$/, "Try scores");
  await page.getByLabel("Score for Maybe").fill("90");
  await app.expectChosen("Yes: 6, Maybe: 6");
  await expect(app.tradeOffs).toContainText("The highest total picks solution 4");
  await page.getByLabel("Score for Maybe").fill("10");
  await app.expectChosen("Yes: 9, No: 3");
});

test("two solutions are compared person by person", async ({ app, page }) => {
  await app.enter(DILEMMA);
  await app.expectSolutions(2);
  await app.view("Compare");
  await expect(app.assignment).toContainText("2 people move: 1 better off, 1 worse off.");
  await expect(page.getByRole("row", { name: "Pupil B better off" }).getByRole("cell")).toHaveText([
    "Band No",
    "Art Maybe",
  ]);
});

test("why not: the cost of a pair is shown, and the pair can be pinned", async ({ app, page }) => {
  await app.enter(DILEMMA);
  await app.expectSolutions(2);
  await app.chooseSolution(1);
  await app.cell(1, 0).click();
  await app.ratings.getByRole("button", { name: "Why not?" }).click();
  await expect(page.getByRole("row", { name: "Pupil A worse off" }).getByRole("cell")).toHaveText([
    "Art Yes",
    "Band Maybe",
  ]);
  await app.button("Pin this pair").click();
  await app.expectSolutions(1);
  await expect(app.assignment).toContainText("Pupil B has Art in this solution, and the pair is pinned.");

  await app.assignment.getByLabel("Option").selectOption("Band");
  await expect(app.assignment).toContainText("What would help");
});

test("an allocation of one's own is broken, beaten or on the front", async ({ app, page }) => {
  await app.enter(HARMONY);
  await app.expectSolutions(1);
  await app.view("Check my allocation");
  const check = async (text: string) => {
    await page.getByLabel("Paste an allocation").fill(text);
    await app.button("Check it").click();
  };

  await check("Pupil A,Art\nPupil B,Art\nPupil C,Chess");
  await expect(app.assignment).toContainText("It breaks 1 rule");
  await expect(app.assignment.getByRole("listitem")).toContainText("Art");

  await app.upload(
    { "mine.csv": "Pupil A,Art\nPupil B,Band\nPupil C,Chess" },
    page.getByLabel("Open an allocation"),
  );
  await expect(app.assignment).toContainText("no assignment beats it");

  await check("Pupil A,Band\nPupil B,Art\nPupil C,Chess");
  await expect(app.assignment).toContainText("2 people move: 2 better off.");
  await app.button("Choose the better one").click();
  expect((await app.assigned()).map(([, option]) => option)).toEqual(["Art", "Band", "Chess"]);
});

test("the lottery follows the seed, and not the order of the file", async ({ app }) => {
  const names = ["A", "B", "C", "D", "E", "F"];
  const table = (order: string[]) =>
    [
      `Name,${order.map((name) => `Room ${name}`)}`,
      ...order.map((name) => `Pupil ${name},${order.map(() => "Yes")}`),
    ].join("\n");
  const drawn = async (order: string[], seed: number) => {
    await app.upload({ [`${order[0]}-${seed}.csv`]: table(order) });
    await expect(app.ratings).toContainText(`${order[0]}-${seed}.csv`);
    await app.setSeed(seed);
    return (await app.assigned()).sort();
  };
  const first = await drawn(names, 7);
  expect(await drawn(names.toReversed(), 7)).toEqual(first);
  expect(await drawn(names, 8)).not.toEqual(first);
});

test("Why not? lists the options under the person's own ratings, and opens on the best that they missed", async ({
  app,
}) => {
  await app.enter("Name,Art,Band,Chess\nPupil A,No,Yes,Maybe\nPupil B,Yes,Maybe,No");
  await app.view("Why not?");
  const chooser = app.assignment.getByLabel("Option");
  await expect(chooser.locator("option")).toHaveText(["Band", "Chess", "Art"]);
  await app.assignment.getByLabel("Person").selectOption("Pupil B");
  await expect(chooser.locator("option")).toHaveText(["Art", "Band", "Chess"]);
  await expect(chooser.locator("optgroup[label=Maybe] option:checked")).toHaveText("Band");
});

test("a chart of many levels says how to read it", async ({ app }) => {
  await app.pick("Examples", "Students and projects");
  await expect(app.tradeOffs).toContainText("Each line is a solution");
});
