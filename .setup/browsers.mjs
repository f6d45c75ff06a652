/** Where the browsers are that the page's tests drive. */
import { findProgram } from "./shell.mjs";

/** The headless shell opens a page in half the time. */
export function findChromium() {
  return (
    process.env.CHROMIUM_PATH ??
    findProgram("chromium-headless-shell", "chromium", "chromium-browser", "google-chrome")
  );
}

export function findFirefox() {
  return process.env.FIREFOX_PATH ?? findProgram("firefox-esr", "firefox");
}
