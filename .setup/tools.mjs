/** The programs that each task needs, how to tell that they are there, and where they come from. */
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { findChromium, findFirefox } from "./browsers.mjs";
import { findProgram, outputOf } from "./shell.mjs";

/**
 * @typedef {object} Tool
 * @property {string} name
 * @property {() => boolean} isThere
 * @property {string[]} packages what Debian's and Ubuntu's releases call it, newest name first
 * @property {string} elsewhere how to get it without apt
 */

/** @param {string[]} programs */
const anyOnPath =
  (...programs) =>
  () =>
    findProgram(...programs) !== undefined;

/**
 * On Ubuntu a browser on PATH may be only a stub for a snap, so it has to answer.
 * @param {string | undefined} browser
 */
const answers = (browser) => browser !== undefined && outputOf(browser, ["--version"]) !== undefined;

function cmakeFindsCatch2() {
  const scratch = mkdtempSync(join(tmpdir(), "find-catch2-"));
  const question = ["--find-package", "-DNAME=Catch2", "-DCOMPILER_ID=GNU", "-DLANGUAGE=CXX", "-DMODE=EXIST"];
  const found = outputOf("cmake", question, scratch) !== undefined;
  rmSync(scratch, { recursive: true });
  return found;
}

/** @type {Tool[]} */
const build = [
  {
    name: "CMake",
    isThere: anyOnPath("cmake"),
    packages: ["cmake"],
    elsewhere: "https://cmake.org/download/",
  },
  { name: "Make", isThere: anyOnPath("make"), packages: ["make"], elsewhere: "GNU Make, on PATH" },
  {
    name: "Emscripten",
    isThere: anyOnPath("emcmake"),
    packages: ["emscripten"],
    elsewhere: "3.1.6 or later, https://emscripten.org/docs/getting_started/downloads.html",
  },
];

/** @type {Tool[]} */
const native = [
  {
    name: "a C++ compiler",
    isThere: anyOnPath("c++", "g++", "clang++", "cl"),
    packages: ["g++"],
    elsewhere: "GCC or Clang, with C++20",
  },
  {
    name: "Catch2",
    isThere: cmakeFindsCatch2,
    packages: ["libcatch2-dev", "catch2"],
    elsewhere: "2.13 or 3, where CMake finds it, https://github.com/catchorg/Catch2",
  },
];

/** @type {Tool[]} */
const browsers = [
  {
    name: "Chromium",
    isThere: () => answers(findChromium()),
    packages: ["chromium-headless-shell", "chromium", "chromium-browser"],
    elsewhere: "Chromium or Chrome, on PATH or named by CHROMIUM_PATH",
  },
  {
    name: "Firefox",
    isThere: () => answers(findFirefox()),
    packages: ["firefox-esr", "firefox"],
    elsewhere: "on PATH or named by FIREFOX_PATH",
  },
];

/** @type {Tool[]} */
const linters = ["clang-format", "clang-tidy"].map((name) => ({
  name,
  isThere: anyOnPath(name),
  packages: [name],
  elsewhere: "from LLVM 14, on PATH",
}));

/** @type {Record<string, Tool[]>} */
export const TOOLS_BY_TASK = {
  build,
  test: [...build, ...native, ...browsers],
  lint: [...build, ...native, ...linters],
};
