/** Rules that are added in the page, and how options and slots are shown. */
import { expect, test } from "./fixtures";
import { violationsIn } from "./support/axe";
import type { SolveTab } from "./support/solve-tab";

const WISHES = `Name,Class,1st choice,2nd choice
Ana,7a,Art,Judo
Ben,7a,Art,Judo
Cleo,7a,Art,Hike
Dan,7b,Hike,Judo
Eva,7b,Judo,Art
Finn,7b,Art,Judo`;
const FILES = { "wishes.csv": WISHES, "options.csv": "Workshop,Max\nArt,4\nJudo,4\nHike,4" };

const sentences = (app: SolveTab) => app.page.getByRole("group", { name: "Rules" }).locator("li > span");

async function addRule(
  app: SolveTab,
  title: string,
  picks: Record<string, string[]> = {},
  fill?: () => Promise<unknown>,
) {
  await app.button("Add a rule").click();
  await app.button(new RegExp(`^${title}`)).click();
  for (const [label, names] of Object.entries(picks))
    for (const name of names) await app.page.getByLabel(label).selectOption(name);
  await fill?.();
  await app.button("Add the rule").click();
}

/** What each person has, by name. */
async function given(app: SolveTab) {
  await app.settled();
  return Object.fromEntries((await app.assigned()).map(([name, option]) => [name, option]));
}

test("rules are added as sentences, are kept, and outlast a reload and a newer export", async ({
  app,
  page,
}) => {
  await app.upload(FILES);
  await app.button("no rules").click();
  await addRule(app, "Apart", { "Add person": ["Ana", "Ben"] });
  await addRule(app, "Together", { "Add person": ["Eva", "Finn"] });
  await addRule(app, "Open only to some", { "Add option": ["Hike"], "Add “Class”": ["7a"] });
  await addRule(app, "A limit for each class", {}, () => page.getByLabel("Most from each").fill("2"));
  await addRule(app, "Priority", { "Add person": ["Ben"] });
  const said = [
    "Each option takes at most 2 from each “Class”.",
    "Hike is open only to those with “Class” 7a.",
    "Priority 1 goes to Ben, where the counts are the same.",
    "Keep Ana and Ben apart.",
    "Keep Eva and Finn together.",
  ];
  await expect(sentences(app)).toHaveText(said);
  expect(await given(app)).toEqual({
    Ana: "Judo",
    Ben: "Art",
    Cleo: "Art",
    Dan: "Judo",
    Eva: "Art",
    Finn: "Art",
  });

  await page.reload();
  const newer = WISHES.replace("Ana,", "Gus,7a,Hike,Art\nHal,7b,Hike,Judo\nAna,");
  await app.upload({ "later.csv": newer }, page.getByLabel("Update from a newer export"));
  await expect(app.button(/^8 people/)).toBeVisible();
  await app.button("5 rules").click();
  await expect(sentences(app)).toHaveText(said);
  expect(await given(app)).toMatchObject({ Gus: "Hike", Hal: "Judo" });

  await app.button("Change: Hike is open").click();
  await page.getByLabel("Add “Class”").selectOption("7b");
  await app.button("Take 7a out of the rule").click();
  await app.button("Change the rule").click();
  await app.button("Remove: Keep Ana").click();
  await expect(sentences(app)).toHaveText(said.with(1, said[1].replace("7a", "7b")).toSpliced(3, 1));
  expect(await given(app)).toMatchObject({ Dan: "Hike", Hal: "Hike" });
});

test("with slots, the ratings show options and slots, and the result is a timetable", async ({
  app,
  page,
}) => {
  await app.upload(FILES);
  await app.button("no rules").click();
  await addRule(app, "Slots");
  await addRule(app, "When an option runs", { "Add option": ["Hike"] }, async () => {
    for (const slot of ["Morning", "Afternoon"]) await page.getByRole("checkbox", { name: slot }).check();
    await page.getByLabel("It runs").selectOption("Once, through all of them");
  });
  await expect(app.grid.getByRole("columnheader")).toHaveText(["person", "Art", "Hike", "Judo"]);
  await app.cell(0, 0).click();
  await app.button("Pin in Afternoon").click();
  await expect(app.cell(0, 0)).toHaveAccessibleName("1st choice, pinned, assigned, Afternoon");
  const lines = (await app.assigned()).map((line) => line.slice(0, 3).join());
  expect(lines).toEqual(expect.arrayContaining(["Ana,Judo,Art", "Dan,Hike,Hike"]));

  await app.button("3 options in 2 slots with 4 places each").click();
  await app.set("Name of Art", "Clay");
  await page.getByLabel("Show each session").check();
  await app.set("Most for Clay, Morning", 6);
  await app.button("Take out Hike, Morning + Afternoon").click();
  await expect(app.button("2 options in 2 slots with 18 places in all (1 out)")).toBeVisible();
  await expect(app.ratings).not.toContainText("(Morning)");
});

test("minimums that cannot be met offer to cancel, and the switch takes that back", async ({ app, page }) => {
  await app.upload({ ...FILES, "options.csv": "Workshop,Min,Max\nArt,3,4\nJudo,2,4\nHike,3,4" });
  const way = page.getByLabel("A minimum not met");
  await expect(way).toHaveValue("forces");
  await app.button("Cancel options that miss their minimum").click();
  await expect(app.assignment).toContainText("Closed for lack of people: Hike.");
  await expect(way).toHaveValue("cancels");
  await way.selectOption("Forces people in");
  await expect(app.tradeOffs).toContainText("What would help");
});

test("a rule is written by keyboard on a phone, and a half-written one says what it lacks", async ({
  app,
  page,
}) => {
  await page.setViewportSize({ width: 375, height: 667 });
  await app.upload(FILES);
  await app.button("no rules").press("Enter");
  await app.button("Add a rule").press("Enter");
  await page.keyboard.press("Escape");
  await app.button("Add a rule").press("Enter");
  await app.button(/^Options that clash/).press("Enter");
  await expect(page.getByLabel("Add option")).toBeFocused();
  await page.getByLabel("Add option").selectOption("Art");
  await app.button("Add the rule").press("Enter");
  await expect(page.getByRole("alert")).toHaveText("Pick two options or more.");
  expect(await violationsIn(page, ".ratings")).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(375);
  await page.getByLabel("Add option").selectOption("Judo");
  await app.button("Add the rule").press("Enter");
  await expect(sentences(app)).toHaveText(["Nobody takes more than one of Art and Judo."]);
  await expect(app.button("Add a rule")).toBeFocused();
});

test("a column gets its rule, and wishes their slot, in How it was read", async ({ app, page }) => {
  await app.upload({
    "form.csv": "Name,Xy,1st choice,2nd choice\nAna,k,Art,Judo\nBen,k,Judo,Art\nCleo,m,Art,Judo",
  });
  await app.button("How it was read").click();
  await page.getByLabel("Role of column B").selectOption("Team");
  await expect(app.button("1 rule")).toBeVisible();
  await app.button("Say which wishes are for which slot").click();
  for (const [letter, slot] of [
    ["C", "Monday"],
    ["D", "Friday"],
  ]) {
    await app.set(`Slot of column ${letter}`, slot);
    await expect(app.reading).toHaveAttribute("aria-busy", "false");
  }
  await page.getByLabel("Role of column D").selectOption("1st choice");
  await expect(app.reading).toContainText("3 people, 2 options, 2 slots, 2 levels.");
  await expect(page.getByLabel("Slot of column D")).toHaveValue("Friday");
});

test("the workbook to fill in opens as it comes, and so does the project week", async ({ app }) => {
  const { name, bytes } = await app.download(() => app.pick("Examples", "Workbook to fill in"));
  await app.upload({ [name]: bytes });
  await expect(app.button("10 rules")).toBeVisible();
  expect(await given(app)).toMatchObject({ "Pupil A": "Drama", "Pupil B": "Drama" });
  await app.pick("Examples", "Project week");
  await expect(app.assignment).toContainText(/Closed for lack of people[^]*Pupil 24/);
});

test("a new person is in sight with the focus, even in a long list that is being searched", async ({
  app,
  page,
}) => {
  await app.pick("Examples", "Pupils and workshops");
  await app.button(/^48 pupils/).click();
  await page.getByLabel("Find by name").first().fill("Pupil 3");
  await app.button("Add pupil").click();
  const field = page.getByLabel("Name of Pupil 49");
  await expect(field).toBeFocused();
  await expect(field).toBeInViewport();
  await page.keyboard.type("Zoe\n");
  await expect(page.getByLabel("Name of Zoe")).toBeFocused();
});

test("long names that begin alike differ in the grid's headings, and its keys are described", async ({
  app,
}) => {
  const topics = ["plants", "planets", "people", "places", "prices", "poems"];
  const options = topics.map((topic) => `First-year writing seminar on ${topic}`);
  await app.upload({ "wishes.csv": `Name,${options.join()}\nAna,1,2,3,1,2,3\nBen,3,3,1,2,2,1` });
  const headings = app.grid.getByRole("columnheader").locator(".clip");
  await expect(headings).toHaveText(topics.map((topic) => new RegExp(`${topic}$`)));
  expect(
    await headings.evaluateAll((all) => all.filter((one) => one.scrollHeight > one.clientHeight + 1)),
  ).toEqual([]);
  await expect(app.grid).toHaveAccessibleDescription(/type a rating/);
});
