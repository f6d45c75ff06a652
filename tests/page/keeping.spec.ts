import { readFileSync } from "node:fs";
import { deflateRawSync } from "node:zlib";
import { expect, PAGE_URL, test } from "./fixtures";
import { SolveTab } from "./support/solve-tab";
import { DILEMMA, HARMONY } from "./support/tables";

const stored = (name: string) => readFileSync(new URL(`stored/${name}`, import.meta.url), "utf8").trim();

/** Runs one request on the autosave's store, and gives its result. */
function inStore(app: SolveTab, record?: { id: string }) {
  return app.page.evaluate(async (saved) => {
    const done = <T>(request: IDBRequest<T>) =>
      new Promise<T>((resolve) => (request.onsuccess = () => resolve(request.result)));
    const store = (await done(indexedDB.open("ordinal-assign")))
      .transaction("work", "readwrite")
      .objectStore("work");
    if (saved) await done(store.put(saved, saved.id));
    return (await done(store.getAll())).map(({ project }) => JSON.parse(project));
  }, record);
}

async function decide(app: SolveTab) {
  await app.upload({ "wishes.csv": DILEMMA });
  await app.expectSolutions(2);
  await app.setSeed(42);
  await app.expectSolutions(2);
  await app.chooseSolution(2);
  await expectDecision(app);
}

async function expectDecision(app: SolveTab) {
  await app.expectSolutions(2);
  await app.expectChosen("Maybe: 2");
  await expect(app.assignment).toContainText("Solution 2 of 2");
  await app.button("Lottery").click();
  await expect(app.page.getByLabel("Lottery seed")).toHaveValue("42");
  await app.page.keyboard.press("Escape");
  expect((await app.assigned())[0]).toEqual(["Pupil A", "Band", "Maybe"]);
}

test("work survives a reload until it is erased", async ({ app, page }) => {
  await decide(app);
  await expect.poll(() => inStore(app)).toMatchObject([{ chosen: { cumulative: [0, 2, 2] } }]);
  await page.reload();
  await expectDecision(app);
  await expect(app.button("How it was read")).toBeVisible();

  await app.button("Your work").click();
  await app.button("Erase all saved work").click();
  await app.button("Erase for good").click();
  await expect(page.locator(".toast")).toContainText("erased");
  await page.reload();
  await app.expectSolutions(4);
  expect(await inStore(app)).toEqual([]);
});

test("opening an example or a link keeps the work that was open", async ({ app, page }) => {
  const link = await app.shareLink();
  await decide(app);
  await app.pick("Examples", "Reviewers and papers");
  await app.pick("Your work", "wishes.csv");
  await expectDecision(app);

  await page.goto(link);
  await app.expectSolutions(4);
  await app.pick("Your work", "wishes.csv");
  await expectDecision(app);
});

test("two tabs that edit the same work both keep their version", async ({ app, context }) => {
  await decide(app);
  const other = new SolveTab(await context.newPage());
  await other.page.goto(PAGE_URL);
  await expectDecision(other);
  const seeds = async () => (await inStore(app)).map(({ seed }) => seed);
  await other.setSeed(1);
  await expect.poll(seeds).toEqual([1]);
  await app.setSeed(2);
  await expect.poll(seeds).toEqual(expect.arrayContaining([1, 2]));
});

test("reopening a file does not erase what another tab has made of it since", async ({ app, context }) => {
  const seeds = async () => (await inStore(app)).map(({ seed, chosen }) => chosen && seed).sort();
  await app.upload({ "wishes.csv": DILEMMA });
  await expect.poll(seeds).toEqual([0]);
  const other = new SolveTab(await context.newPage());
  await other.page.goto(PAGE_URL);
  await other.setSeed(7);
  await expect.poll(seeds).toEqual([7]);

  await app.upload({ "wishes.csv": DILEMMA });
  await expect.poll(seeds).toEqual([0, 7]);
  await app.upload({ "harmony.csv": HARMONY });
  await app.expectSolutions(1);
  await app.upload({ "wishes.csv": DILEMMA });
  await app.expectSolutions(2);
  await expect.poll(seeds).toEqual([0, 0, 7]);
});

test("opening one's own link keeps the original with its files, in storage that is asked to last", async ({
  app,
  page,
}) => {
  await page.evaluate(() => {
    navigator.storage.persist = async () => Boolean((document.body.dataset.asked = "yes"));
  });
  await decide(app);
  await expect(page.locator("body")).toHaveAttribute("data-asked", "yes");
  await page.goto(await app.shareLink());
  await expect(app.ratings).toContainText("Shared link");
  await expect.poll(() => inStore(app)).toHaveLength(2);
  await page.reload();
  await app.pick("Your work", "wishes.csv");
  await expect(app.button("How it was read")).toBeVisible();
});

const BROKEN_STORAGE = {
  blocked: () =>
    Object.defineProperty(window, "indexedDB", {
      get() {
        throw new DOMException("Denied", "SecurityError");
      },
    }),
  full: () => {
    IDBObjectStore.prototype.put = () => {
      throw new DOMException("Full", "QuotaExceededError");
    };
  },
};

for (const [state, breakStorage] of Object.entries(BROKEN_STORAGE)) {
  test(`the page works, and says so, where storage is ${state}`, async ({ app, page }) => {
    await page.addInitScript(breakStorage);
    await page.reload();
    await decide(app);
    await app.enter(HARMONY);
    await app.expectSolutions(1);
    await app.pick("Your work (not saved)", "wishes.csv");
    await expectDecision(app);
  });
}

test("a project file and a share link carry the decision to someone else", async ({ app, browser }) => {
  await decide(app);
  const project = await app.download(() => app.pick("Your work", "Download project file"));
  const link = await app.shareLink();
  await app.button("Share").click();
  await expect(app.page.getByText("The link holds the data")).toBeVisible();

  const other = new SolveTab(await browser.newPage());
  await other.page.goto(link);
  await expectDecision(other);
  expect(other.page.url()).toBe(`${PAGE_URL}#solve`);
  await other.pick("Examples", "Teachers and posts");
  await other.upload({ [project.name]: project.bytes });
  await expectDecision(other);
  await other.page.close();
});

test("a version 1 link still opens", async ({ app, page }) => {
  await page.goto(`${PAGE_URL}#${stored("link-v1.txt")}`);
  await expectDecision(app);
});

test("a version 1 autosave still opens", async ({ app, page }) => {
  const record = JSON.parse(stored("autosave-v1.json"));
  await inStore(app, record);
  await page.reload();
  await expectDecision(app);
  await expect(app.ratings).toContainText(record.title);
});

/** JSON holds no bytes, so the fixtures hold their files as text. */
async function openStored(app: SolveTab, name: string) {
  const record = JSON.parse(stored(name));
  for (const file of record.origin.files) file.bytes = new TextEncoder().encode(file.bytes);
  await inStore(app, record);
  await app.page.reload();
}

for (const name of ["autosave-v1-edited.json", "autosave-v2.json"]) {
  test(`${name} opens with its edits, and keeps them when it is read again`, async ({ app, page }) => {
    const expectEdits = async () => {
      for (const part of ["5 people taking", "4 options with 5 places in all", "“Top” is best", "1 pin"])
        await expect(app.button(part)).toBeVisible();
      await expect(app.cell(1, 0)).toHaveAccessibleName("Forbidden");
      await expect(app.grid).toContainText("Painting");
    };
    await openStored(app, name);
    await expectEdits();
    await app.button("How it was read").click();
    await page.getByLabel("Blank or unlisted").selectOption("Forbidden");
    await expect(app.cell(0, 2)).toHaveAccessibleName("Forbidden");
    await expectEdits();
  });
}

test("a version 1 project keeps its own pairs, whichever the lottery would now draw", async ({ app }) => {
  const problem = { levels: ["Yes"], rows: ["A", "B"], columns: ["Art", "Band"], ratings: ["11", "11"] };
  for (const [first, second] of [
    [0, 1],
    [1, 0],
  ]) {
    const chosen = {
      cumulative: [2],
      pairs: [
        [0, first],
        [1, second],
      ],
    };
    await app.upload({
      "old.oap.json": JSON.stringify({ format: "ordinal-assign project", version: 1, problem, chosen }),
    });
    await app.expectSolutions(1);
    expect((await app.assigned()).map((line) => line[1])).toEqual([
      problem.columns[first],
      problem.columns[second],
    ]);
  }
});

test("rules and an announcement open from a link and from a version 3 autosave, and outlast another reading", async ({
  app,
  page,
}) => {
  const { problem, chosen } = JSON.parse(JSON.parse(stored("autosave-v3.json")).project);
  const places = chosen.pairs
    .map(([row, column]) => `${problem.rows[row]}: ${problem.columns[column]}`)
    .sort();
  async function expectWeek() {
    await expect(app.button("3 rules")).toBeVisible();
    await app.settled();
    const lines = await app.assigned();
    expect(
      lines.flatMap(([name, am, pm]) => [`${name}: ${am} (Morning)`, `${name}: ${pm} (Afternoon)`]).sort(),
    ).toEqual(places);
  }
  await openStored(app, "autosave-v3.json");
  await expectWeek();
  await app.button("How it was read").click();
  await page.getByLabel("Blank or unlisted").selectOption("Forbidden");
  await expect(app.button(/is best of 2 levels/)).toBeVisible();
  await expectWeek();
  await page.goto(`${PAGE_URL}#${stored("link-v1-project-v2.txt")}`);
  await expect(app.ratings).toContainText("Shared link");
  await expectWeek();
});

test("a link that is cut short, or unpacks to a huge size, is refused and costs nothing", async ({
  app,
  page,
}) => {
  await page.goto(`${PAGE_URL}#${stored("link-v1.txt").slice(0, 90)}`);
  await expect(page.getByRole("alert")).toContainText("damaged");
  await page.goto(
    `${PAGE_URL}#share/1/${deflateRawSync(Buffer.alloc(200_000_000, " ")).toString("base64url")}`,
  );
  await expect(page.getByRole("alert")).toContainText("holds more than a link may");
  await expect(app.ratings).toContainText("teachers and posts");
});
