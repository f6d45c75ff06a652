import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { pathWithOnly, root, scratchFolders } from "./scratch";

const emptyFolder = scratchFolders();
const BUILD_TOOLS = { cmake: "", make: "", emcmake: "" };

/** A stand-in for apt-get, which puts a program on PATH for each package that it is asked for. */
const APT_GET = `
echo "apt-get $*"
for name; do
  [ "$name" = emscripten ] && name=emcmake
  printf '#!/bin/sh\\n' > "$PATH/$name" && chmod +x "$PATH/$name"
done`;

/** Runs the installer in a fresh clone, on a made-up machine whose programs are these shell scripts. */
function install(task, programs, { user = 0, installed = false } = {}) {
  const clone = emptyFolder();
  for (const file of [".setup", "package-lock.json"])
    cpSync(join(root, file), join(clone, file), { recursive: true });
  if (installed) {
    mkdirSync(join(clone, "node_modules"));
    writeFileSync(
      join(clone, "node_modules/.package-lock.json"),
      readFileSync(join(root, "package-lock.json")),
    );
  }
  const PATH = pathWithOnly(emptyFolder(), ["env", "chmod"]);
  for (const [name, script] of Object.entries({ npm: 'echo "npm $*"', ...programs })) {
    writeFileSync(join(PATH, name), `#!/bin/sh\n${script}\n`, { mode: 0o755 });
  }
  const asUser = `data:text/javascript,process.getuid = () => ${user}`;
  const args = ["--import", asUser, join(clone, ".setup/install.mjs"), task];
  return spawnSync(process.execPath, args, { env: { PATH }, encoding: "utf8" });
}

/** A machine whose apt knows every package but these. */
const withApt = (...unknown) => ({
  "apt-get": APT_GET,
  "apt-cache": `case " ${unknown.join(" ")} " in *" $2 "*) exit 100;; esac; echo "Package: $2"`,
});

test("a machine that has everything is left alone", () => {
  expect(install("build", { ...withApt(), ...BUILD_TOOLS }, { installed: true })).toMatchObject({
    status: 0,
    stdout: "",
  });
});

test("it says what it lacks, then installs only that", () => {
  const { status, stdout } = install("build", { ...withApt(), make: "" });
  expect(stdout.trim().split("\n")).toEqual([
    "Installing CMake and Emscripten with apt-get.",
    "apt-get update",
    "apt-get install --yes --no-install-recommends cmake emscripten",
    "Installing the npm packages in package-lock.json.",
    expect.stringMatching(/^npm ci /),
  ]);
  expect(status).toBe(0);
});

test.each([
  ["Debian 12", ["libcatch2-dev"], "catch2 chromium-headless-shell firefox-esr"],
  [
    "Ubuntu",
    ["chromium-headless-shell", "chromium", "firefox-esr"],
    "libcatch2-dev chromium-browser firefox",
  ],
])("packages go by the names that they have on %s", (_, unknown, packages) => {
  const { status, stdout } = install("test", withApt(...unknown));
  expect(stdout).toContain(`cmake make emscripten g++ ${packages}\n`);
  expect(status).toBe(0);
});

test("someone who is not root installs through sudo", () => {
  const sudo = '[ "$1" = -n ] || { printf "sudo "; exec "$@"; }';
  const { status, stdout } = install("build", { ...withApt(), sudo }, { user: 1000 });
  expect(stdout).toMatch(/through sudo\.\nsudo apt-get update\nsudo apt-get install/);
  expect(status).toBe(0);
});

test.each([
  ["there is no apt", {}, 0],
  ["sudo wants a password that nobody can type", { ...withApt(), sudo: "exit 1" }, 1000],
  ["apt fails", { ...withApt(), "apt-get": "exit 100" }, 0],
])("it prints what to install when %s", (_, programs, user) => {
  const { status, stderr } = install("build", { ...programs, cmake: "", make: "" }, { user });
  expect(stderr).toMatch(/^Install these, then try again:\n {2}Emscripten: .*emscripten\.org.*\n$/);
  expect(status).toBe(1);
});

test("a browser that is only a stub does not count", () => {
  const programs = { ...BUILD_TOOLS, "c++": "", firefox: "", "chromium-browser": "exit 1" };
  expect(install("test", programs).stderr).toMatch(/Chromium: .*CHROMIUM_PATH/);
});
