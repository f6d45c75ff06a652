import { expect, test } from "@playwright/test";
import { writeFileSync } from "node:fs";
import puppeteer from "puppeteer-core";
import { findFirefox } from "../../.setup/browsers.mjs";
import { PAGE_URL } from "./fixtures";
import { answersCsv, pupils, WORKSHOPS, workshopsCsv } from "./support/project-week";
import { DILEMMA } from "./support/tables";

function written(name: string, text: string) {
  const path = test.info().outputPath(name);
  writeFileSync(path, text);
  return path;
}

function noteWhenHighsIsTaken() {
  const find = document.getElementById.bind(document);
  document.getElementById = (id) => {
    if (id === "highs") document.body.dataset.tookHighs = "yes";
    return find(id);
  };
}

test("Firefox solves the example, an uploaded file and a problem that needs HiGHS from file://", async () => {
  const executablePath = findFirefox();
  test.skip(!executablePath && !process.env.CI, "Firefox is not installed.");
  expect(executablePath, "CI needs Firefox, on PATH or named by FIREFOX_PATH.").toBeTruthy();

  const browser = await puppeteer.launch({ browser: "firefox", executablePath });
  try {
    const page = await browser.newPage();
    // Firefox reports what the policy blocks as an error, in the worker too.
    const errors: unknown[] = [];
    page.on("pageerror", (error) => errors.push(error));
    const textOf = (selector: string) => () =>
      page.evaluate((found) => document.querySelector(found)?.textContent, selector);
    await page.evaluateOnNewDocument(noteWhenHighsIsTaken);
    await page.goto(PAGE_URL);
    await expect.poll(textOf("[role=status]")).toBe("4 solutions. The list is complete.");

    await (await page.$("input[type=file]"))!.uploadFile(written("wishes.csv", DILEMMA));
    await expect.poll(textOf("[role=status]")).toBe("2 solutions. The list is complete.");
    await expect.poll(textOf(".at-a-glance li")).toMatch(/Pupil A\s+Band Maybe/);

    expect(await page.evaluate(() => document.body.dataset.tookHighs)).toBeUndefined();

    // With a full day and teams, the rules are no network.
    const week = Object.entries({
      "answers.csv": answersCsv(pupils(40)),
      "workshops.csv": workshopsCsv(WORKSHOPS),
    });
    const paths = week.map(([name, text]) => written(name, text));
    await (await page.$("input[type=file]"))!.uploadFile(...paths);
    await expect.poll(textOf(".assignment thead"), { timeout: 60_000 }).toContain("Afternoon");
    expect(await page.evaluate(() => document.body.dataset.tookHighs)).toBe("yes");
    expect(errors).toEqual([]);
  } finally {
    await browser.close();
  }
});
