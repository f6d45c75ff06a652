import { readFileSync, writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { expect, PAGE_URL, test as base } from "./fixtures";
import { startHost } from "./support/host";
import { SolveTab } from "./support/solve-tab";
import { DILEMMA } from "./support/tables";

const test = base.extend<{ host: Awaited<ReturnType<typeof startHost>>; hosted: SolveTab }>({
  offline: false,
  host: async ({ page }, use) => {
    const host = await startHost();
    await use(host);
    await page.close();
    host.close();
  },
  hosted: async ({ page, host }, use) => {
    const app = new SolveTab(page);
    await page.goto(host.url);
    await app.expectSolutions(4);
    await page.evaluate(() => navigator.serviceWorker.ready);
    await use(app);
  },
});

test("the page is under 1.9 MB gzipped, and carries its libraries' licences", async ({ app, page }) => {
  expect(gzipSync(readFileSync(new URL(PAGE_URL))).length).toBeLessThan(1_900_000);
  await app.button("Licences").click();
  for (const name of [
    "preact",
    "comlink",
    "@e965/xlsx",
    "papaparse",
    "d3-scale",
    "fflate",
    "highs",
    "Emscripten",
  ]) {
    await expect(page.locator("footer pre")).toContainText(name);
  }
});

test("a whole visit fetches the page and sends nothing", async ({ hosted, host, page }) => {
  const requests: string[] = [];
  page.context().on("request", (request) => requests.push(request.url()));
  await hosted.upload({ "wishes.csv": DILEMMA });
  await hosted.expectSolutions(2);
  await hosted.download(() => hosted.pick("Hand out", "Excel workbook"));
  await hosted.download(() => hosted.pick(/^More$/, "chart as PNG"));
  await page.goto(await hosted.shareLink());
  await hosted.expectSolutions(2);
  await page.getByRole("link", { name: "Learn" }).click();
  await expect(hosted.grid).toBeHidden();

  expect(requests.filter((url) => !/^(blob|data):/.test(url))).toEqual([]);
  expect(new Set(host.requests)).toEqual(
    new Set(["", "service-worker.js", "index.html"].map((name) => `GET /tools/assign/${name}`)),
  );
});

test("the policy forbids a connection even to the page's own host", async ({ context, host }) => {
  const page = await context.newPage();
  await page.goto(host.url);
  await new SolveTab(page).expectSolutions(4);
  const attempt = (url: string) =>
    fetch(url).then(
      () => "sent",
      () => "refused",
    );
  expect(await page.evaluate(attempt, `${host.url}probe`)).toBe("refused");
  expect(await page.workers()[0].evaluate(attempt, `${host.url}probe`)).toBe("refused");
  expect(host.requests.join()).not.toContain("probe");
});

test("once visited it picks up a new version, and loads with no host", async ({ hosted, host, page }) => {
  const path = "/tools/assign/index.html";
  host.files.set(path, host.files.get(path)!.replace("<title>Ordinal Assign", "<title>Newer"));
  await page.reload();
  await expect(page).toHaveTitle("Newer");

  host.close();
  await page.reload();
  await expect(page).toHaveTitle("Newer");
  await hosted.expectSolutions(4);
});

test("the downloaded file holds no data, and works alone with the network off", async ({
  hosted,
  page,
}, info) => {
  await hosted.enter(DILEMMA.replace("Pupil B", "A private name"));
  await hosted.expectSolutions(2);
  const { name, text } = await hosted.download(() => hosted.button("Download this app as one file").click());
  expect(text).not.toContain("A private name");
  writeFileSync(info.outputPath(name), text);
  await page.context().setOffline(true);
  await page.goto(pathToFileURL(info.outputPath(name)).href);
  await hosted.expectSolutions(4);
});
