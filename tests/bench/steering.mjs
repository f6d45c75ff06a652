/** A step of steering in the built page, from the request to the redrawn line. After a build: node tests/bench/steering.mjs FILE */
import { readFileSync } from "node:fs";
import { chromium } from "@playwright/test";
import { findChromium } from "../../.setup/browsers.mjs";
import { best, readProblem } from "../../dist/index.js";
import { median, medianOfThree, printHeading, printRow, rounded } from "./timing.mjs";

const STEPS = 10;
const [path] = process.argv.slice(2);

/** Runs in the page. It raises each level in turn towards its best, and gives the time of each step. */
async function raiseEach(steps) {
  const frame = () => new Promise((resolve) => globalThis.requestAnimationFrame(resolve));
  const all = (selector) => [...globalThis.document.querySelectorAll(selector)];
  const line = () => all(".line.chosen")[0]?.getAttribute("d");
  const times = [];
  for (const [level, cell] of all(".limits tbody tr:nth-child(2) td").entries()) {
    const field = all(".limits .chosen input")[level];
    const [start, most] = [field.value, cell.textContent].map((text) => Number(text.replaceAll(",", "")));
    for (let step = 1; step <= steps; step++) {
      const count = Math.round(start + ((most - start) * step) / steps);
      if (count <= Number(field.value)) continue;
      const [before, began] = [line(), performance.now()];
      field.value = String(count);
      field.dispatchEvent(new Event("change"));
      while (line() === before) await frame();
      times.push(performance.now() - began);
      await frame();
    }
  }
  return times.sort((a, b) => a - b);
}

const { problem } = await readProblem([{ name: path, bytes: readFileSync(path) }]);
const { ms: safeMs } = await medianOfThree(() => best(problem, { kind: "safe" }));

const browser = await chromium.launch({ executablePath: findChromium() });
printHeading("Steering", "The list", "Steps", "Median, ms", "Longest, ms", "Median against one `best`");
for (const isListing of [false, true]) {
  const page = await (await browser.newContext({ offline: true })).newPage();
  await page.goto(new URL("../../dist/index.html", import.meta.url).href);
  await page.getByLabel("Open files").setInputFiles(path);
  await page.getByRole("status").filter({ hasText: "so far" }).waitFor();
  await page.locator(".shortlist[aria-busy=false]").waitFor();
  await page.getByRole("button", { name: "Counts and limits" }).click();
  if (!isListing) await page.getByRole("button", { name: "Stop" }).click();
  const times = await page.evaluate(raiseEach, STEPS);
  printRow(
    isListing ? "running" : "stopped",
    times.length,
    ...[median(times), times.at(-1), median(times) / safeMs].map(rounded),
  );
  await page.close();
}
await browser.close();
