import { expect, test } from "./fixtures";
import { DILEMMA, FORM, HARMONY } from "./support/tables";

test("the first screen shows data, chart and assignment of a solved example", async ({ app, page }) => {
  await expect(page.getByRole("status")).toHaveCount(1);
  await expect(page.locator("input[type=file]")).toHaveCount(1);
  for (const part of [
    app.grid,
    app.chart,
    app.assignment.getByRole("listitem").last(),
    app.button("Download CSV"),
  ]) {
    await expect(part).toBeInViewport({ ratio: 1 });
  }
});

test("paste a matrix, upload a file, pick a solution and download it", async ({ app }) => {
  await app.box.focus();
  await app.paste("1\t2\t3\n3\t1\t2\n2\t3\t1");
  await app.expectSolutions(1);
  await expect(app.tradeOffs).toContainText("There is nothing to trade");

  await app.upload({ "wishes.csv": DILEMMA });
  await app.expectSolutions(2);
  await app.chooseSolution(2);
  const { name, text } = await app.download(() => app.button("Download CSV").click());
  expect(name).toBe("wishes-assignment.csv");
  expect(text).toBe("\ufeffPerson,Option,Rating\r\nPupil A,Band,Maybe\r\nPupil B,Art,Maybe\r\n");
});

test("files can be dropped, and text pasted, anywhere", async ({ app, page }) => {
  const dataTransfer = await page.evaluateHandle((text) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([text], "dropped.csv"));
    return transfer;
  }, DILEMMA);
  await app.tradeOffs.dispatchEvent("drop", { dataTransfer });
  await app.expectSolutions(2);

  await page.getByRole("heading", { name: "Trade-offs" }).click();
  await app.paste(HARMONY);
  await app.expectSolutions(1);
});

test("bad input names its cell, and the text stays in the box", async ({ app, page }) => {
  const text = "Name,A,B\nP,1,2\nQ,2,l\nR,3,1";
  await app.enter(text);
  await expect(page.getByRole("alert")).toContainText("C3");
  await expect(app.box).toHaveValue(text);
  await expect(app.status).toContainText("Nothing new was read");

  await app.enter(text.replace(",l", ",1"));
  await app.expectSolutions(1);
  await expect(page.getByRole("alert")).toHaveCount(0);
});

test("which way numbers run is said in plain view, and can be turned round", async ({ app, page }) => {
  await app.enter(HARMONY);
  await expect(app.ratings.locator(".notices")).toContainText("1 is best");
  await page.getByLabel("Best number").selectOption("Highest, as in stars");
  await expect(app.button(/“3” is best/)).toBeVisible();
  await expect(page.getByLabel("Best number")).toBeVisible();
  expect((await app.assigned()).map(([, option]) => option)).toEqual(["Chess", "Art", "Band"]);
});

test("the page asks for the order of words that it does not know", async ({ app, page }) => {
  await app.enter("Name,Art,Band\nPupil A,tin,gold\nPupil B,gold,tin\nPupil C,tin,gold");
  await expect(page.getByRole("alert")).toContainText(
    /in the pasted text are words.*Put the best at the top/,
  );
  await app.button("Move gold up").click({ force: true });
  await app.button("Use this order").click();
  await app.expectSolutions(1);
  await app.expectChosen("gold: 3");
});

test("a guess can be changed without losing rules set by hand", async ({ app, page }) => {
  await app.upload({ "form.csv": FORM });
  await app.button(/4 options with/).click();
  await app.set("Most for every option", 2);
  await app.button("How it was read").click();
  await page.getByLabel("Blank or unlisted").selectOption("Forbidden");
  await expect(app.cell(0, 2)).toHaveAccessibleName("Forbidden");
  await expect(app.button("4 options with 2 places each")).toBeVisible();
  await app.expectChosen("1st choice: 3, 2nd choice: 1");
});

test("a file of places can be added afterwards", async ({ app, page }) => {
  await app.upload({ "form.csv": FORM });
  await app.button("How it was read").click();
  await app.upload(
    { "places.csv": "Option,Capacity\nArt,3\nBand,1\nChess,1\nDrama,1" },
    page.getByLabel("Add a file"),
  );
  await expect(app.button("4 options with 6 places in all")).toBeVisible();
  await app.expectChosen("1st choice: 4");
});

test("a file of places opened by itself joins the ratings on screen, and can be undone", async ({
  app,
  page,
}) => {
  await app.upload({ "form.csv": FORM });
  await app.upload({ "places.csv": "Workshop,Min,Max\nArt,0,3\nBand,0,1\nChess,0,1\nDrama,0,1" });
  await expect(app.button("4 options with 6 places in all")).toBeVisible();
  await app.expectChosen("1st choice: 4");
  await expect(page.getByRole("alert")).toHaveCount(0);
  await app.button("Undo").click();
  await expect(app.button("4 options with 1 place each")).toBeVisible();

  await app.upload({ "other.csv": "Workshop,Min,Max\nJudo,0,3\nYoga,0,1" });
  await expect(page.getByRole("alert")).toContainText("found no ratings");
  await expect(app.button("4 options with 1 place each")).toBeVisible();
});

test("EasyChair's conflicts opened after its bids are not taken for a matrix", async ({ app }) => {
  await app.upload({
    "bid.csv": "1,7,yes\n2,7,maybe\n3,7,yes\n4,7,yes\n1,9,maybe\n2,9,yes\n3,9,maybe\n4,9,yes",
  });
  await app.upload({ "conflict.csv": "1,9\n2,7" });
  await expect(app.ratings).toContainText("bid.csv + conflict.csv");
  await expect(app.cell(0, 1)).toHaveAccessibleName("Forbidden");
  await expect(app.cell(1, 0)).toHaveAccessibleName("Forbidden");
});

test("a file of supervisors joins ratings that were edited by hand", async ({ app, page }) => {
  const header = ["NUMBER ALTERNATIVES: 2", "ALTERNATIVE NAME 1: Project 0", "ALTERNATIVE NAME 2: Project 1"];
  await app.upload({ "choices.soi": [...header.map((line) => `# ${line}`), "1: 1,2", "1: 2,1"].join("\n") });
  await app.expectChosen("1st choice: 2");
  await app.cell(0, 0).click();
  await page.keyboard.press("Space");
  await app.upload({ "choices.dat": "Supervisor,Capacity,Projects\nSupervisor 0,1,0 1" });
  await expect(app.button("1 pin")).toBeVisible();
  await expect(app.button("1 group")).toBeVisible();
  await app.expectChosen("1st choice: 1");
});

test("every example has a real trade-off", async ({ app }) => {
  for (const name of ["Pupils and workshops", "Students and projects", "Reviewers and papers"]) {
    await app.pick("Examples", name);
    await expect(app.ratings).toContainText(`Made-up ${name.toLowerCase()}`);
    await expect(app.status).toHaveText(/^\d+ solutions\. The list is complete/);
  }
});
