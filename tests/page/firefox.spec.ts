import { expect, test } from "@playwright/test";
import { writeFileSync } from "node:fs";
import puppeteer from "puppeteer-core";
import { findFirefox } from "../../.setup/browsers.mjs";
import { PAGE_URL } from "./fixtures";
import { DILEMMA } from "./support/tables";

test("Firefox solves the example and an uploaded file from file://", async () => {
  const executablePath = findFirefox();
  test.skip(!executablePath && !process.env.CI, "Firefox is not installed.");
  expect(executablePath, "CI needs Firefox, on PATH or named by FIREFOX_PATH.").toBeTruthy();
  const path = test.info().outputPath("wishes.csv");
  writeFileSync(path, DILEMMA);

  const browser = await puppeteer.launch({ browser: "firefox", executablePath });
  try {
    const page = await browser.newPage();
    // Firefox reports what the policy blocks as an error, in the worker too.
    const errors: unknown[] = [];
    page.on("pageerror", (error) => errors.push(error));
    const textOf = (selector: string) => () =>
      page.evaluate((found) => document.querySelector(found)?.textContent, selector);
    await page.goto(PAGE_URL);
    await expect.poll(textOf("[role=status]")).toBe("4 solutions. The list is complete.");

    await (await page.$("input[type=file]"))!.uploadFile(path);
    await expect.poll(textOf("[role=status]")).toBe("2 solutions. The list is complete.");
    await expect.poll(textOf(".at-a-glance li")).toMatch(/Pupil A\s+Band Maybe/);
    expect(errors).toEqual([]);
  } finally {
    await browser.close();
  }
});
