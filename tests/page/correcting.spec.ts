/** "How it was read", and the questions that a reading leaves open. */
import { expect, test } from "./fixtures";
import { FORM, MISSPELT } from "./support/tables";

const role = (app, letter) => app.page.getByLabel(`Role of column ${letter}`, { exact: true });

test("a clear file leaves the reading closed, and a doubtful one opens it", async ({ app }) => {
  await app.upload({ "form.csv": FORM });
  await expect(app.reading).toHaveCount(0);
  await app.upload({
    "odd.csv":
      "Oppilas,Varalla,Mieluisin\nA,Art,Band\nB,Chess,Art\nC,Band,Chess\nD,Art,Drama\nE,Drama,Band\nF,Band,Art\nG,Chess,Drama\nH,Art,Chess\nI,Drama,Art\nJ,Band,Drama",
  });
  await expect(app.reading).toContainText("The headings give no order");
  await expect(app.cell(0, 0)).toHaveAccessibleName(/^1st choice/);

  await role(app, "B").selectOption("2nd choice");
  await expect(role(app, "B")).toHaveValue("choice2");
  await role(app, "C").selectOption("1st choice");
  await expect(app.cell(0, 1)).toHaveAccessibleName(/^1st choice/);
  await expect(app.cell(0, 0)).toHaveAccessibleName(/^2nd choice/);
  await expect(app.reading.getByRole("list", { name: "To check" })).toHaveCount(0);

  await app.button("Guess again").click();
  await expect(app.cell(0, 0)).toHaveAccessibleName(/^1st choice/);
  await app.button("Done").click();
  await expect(app.button("How it was read")).toBeFocused();
});

test("a refused file is no dead end", async ({ app, page }) => {
  await app.upload({ "list.csv": "Wer,Was\nPupil A,Art\nPupil B,Band" });
  await expect(app.reading.getByRole("alert")).toContainText("found no ratings");
  await role(app, "B").selectOption("1st choice");
  await app.expectChosen("1st choice: 2");
  await expect(app.reading).toContainText("2 people, 2 options");
  await expect(page.getByRole("alert")).toHaveCount(0);
});

test("rows can be made headings, data and places, and the table turned round", async ({ app, page }) => {
  await app.enter("Old,1,1\nWho,Art,Band\nRoom,2,1\nPupil A,1,2\nPupil B,1,2\nStaff,2,1");
  await page.getByLabel("Role of row 2").selectOption("Headings");
  await app.set("Data rows", "4-5");
  await expect(app.reading).toContainText("2 people, 2 options");
  await page.getByLabel("Role of row 3").selectOption("Most places");
  await expect(app.button("2 options with 3 places in all")).toBeVisible();
  await app.expectChosen("1: 2");
  await page.getByLabel("Which way round").selectOption("Each row is an option");
  await expect(app.reading).toContainText("They begin with “Art” and “Pupil A”");
});

test("one role can be given to all the columns that follow", async ({ app }) => {
  await app.enter("Name,A,B,C\nP1,4,2,3\nP2,2,2,1\nP3,1,1,4");
  await app.button("How it was read").click();
  await role(app, "B").selectOption("1st choice");
  await expect(role(app, "C")).toHaveValue("detail");
  await app.button("Go on like column B for the 2 to its right").click();
  await expect(role(app, "D")).toHaveValue("choice3");
  await expect(app.reading).toContainText("3 people, 4 options");
});

test("ratings can be merged and forbidden", async ({ app, page }) => {
  await app.enter("Name,Art,Band\nPupil A,Yes,Maybe\nPupil B,Maybe,No");
  await app.button("How it was read").click();
  await page.getByLabel("Meaning of No").selectOption("Forbids the pair");
  await expect(app.cell(1, 1)).toHaveAccessibleName("Forbidden");
  await page.getByLabel("Meaning of Maybe").selectOption("Same as above");
  await app.expectChosen("Yes: 2");
});

test("a further sheet can be told what it lists, and which column has the places", async ({ app, page }) => {
  const rooms = "a,b,c\n12,3,Art\n14,1,Band\n15,1,Chess\n11,1,Drama";
  await app.upload({ "form.csv": FORM, "rooms.csv": rooms, "7b.csv": FORM.replaceAll("Pupil", "Child") });
  await app.view("rooms.csv");
  await role(app, "A").selectOption("Detail");
  await role(app, "B").selectOption("Most places");
  await expect(app.button("4 options with 6 places in all")).toBeVisible();
  await app.view("7b.csv");
  await page.getByLabel("This sheet lists").selectOption("More answers, to join");
  await expect(app.reading).toContainText("8 people, 4 options");
});

test("a misspelt name in a further file is mended in one click", async ({ app }) => {
  await app.upload({
    "a.csv": "Name,Art,Chess\nP1,yes,no\nP2,yes,maybe",
    "b.csv": "Option,Max\nArt,2\nChesss,1",
  });
  await app.button("It is “Chess”").click();
  await app.expectChosen("yes: 2");
});

test("typos are offered for merging, and renaming to a taken name merges too", async ({ app, page }) => {
  await app.enter(MISSPELT);
  await app.button("Merge Robotcs into Robotics").click();
  await expect(app.button(/^3 options/)).toBeVisible();
  await page.getByLabel("What The acting one stands for").selectOption("Drama");
  await expect(app.button("2 options with 4 places each")).toBeVisible();
  await app.expectChosen("1st choice: 7");

  await app.button("Undo").click();
  await app.button("Keep The acting one").click();
  await expect(page.getByRole("group", { name: "Names to check" })).toHaveCount(0);
  await app.button(/^3 options/).click();
  await app.set("Name of The acting one", "Drama");
  await expect(app.button(/^2 options/)).toBeVisible();
  await app.button(/^7 people/).click();
  await app.set("Name of Pupil G", "Pupil A");
  await expect(app.button(/^6 people/)).toBeVisible();
});

test("the page asks for places that no file gives", async ({ app, page }) => {
  const question = page.getByRole("group", { name: "Places" });
  await app.upload({ "form.csv": FORM });
  await expect(question).toBeInViewport();
  await app.set("Places in every option", 3);
  await app.expectChosen("1st choice: 4");
  await expect(question).toHaveCount(0);

  await app.button("Undo").click();
  await app.button("Type or paste each").click();
  await page.getByLabel("Paste names and places").focus();
  await app.paste("Workshop\tPlaces\nart\t2\nDramma\t4");
  await expect(page.getByRole("alert")).toContainText("Line 3: there is no “Dramma”. Did you mean “Drama”?");
  await page.getByLabel("Paste names and places").fill("art\t2\nDrama\t4");
  await app.button("Set places").click();
  await expect(app.button("4 options with 8 places in all")).toBeVisible();
});

test("edits outlast another reading, another file and a reload", async ({ app, page }) => {
  await app.upload({ "form.csv": FORM });
  await app.button(/4 options with/).click();
  await app.set("Most for Art", 3);
  await app.button("Take out Drama").click();
  await app.button(/4 people taking/).click();
  await app.button("Add person").click();
  await app.cell(0, 1).click();
  await page.keyboard.press("Space");
  await app.expectSolutions(1);
  await page.reload();

  await app.upload({ "places.csv": "Option,Capacity\nArt,1\nBand,2\nChess,2\nDrama,9" });
  const expectEdits = async (places: number) => {
    for (const part of ["5 people taking", `3 options with ${places} places in all (1 out)`, "1 pin"])
      await expect(app.button(part)).toBeVisible();
  };
  await expectEdits(7);

  await app.button("How it was read").click();
  await role(app, "B").selectOption("Left out");
  await expect(app.ratings).toContainText("1 edit of yours fits nothing in this reading");
  await role(app, "B").selectOption("Name");
  await expectEdits(7);
  await app.button("Use those in the files").click();
  await expectEdits(5);
});

test("a new table starts empty, and the earlier work is kept", async ({ app, page }) => {
  await app.upload({ "form.csv": FORM });
  await app.pick("Examples", "New table");
  await app.expectChosen("Not rated: 3");
  await app.cell(0, 0).click();
  await page.keyboard.press("y");
  await app.expectChosen("Yes: 1, Not rated: 2");
  await app.pick("Your work", "form.csv");
  await expect(app.button(/4 people taking/)).toBeVisible();
});
