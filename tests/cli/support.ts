/** Runs the built command in a folder of its own. */
import { spawn, spawnSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { onTestFinished } from "vitest";

export const ROOT = join(import.meta.dirname, "../..");
const COMMAND = join(ROOT, "dist/cli.js");

export function folderWith(files = {}) {
  const cwd = mkdtempSync(join(tmpdir(), "ordinal-assign-"));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  for (const [name, content] of Object.entries(files)) writeFileSync(join(cwd, name), content);
  const commandLine = (args) => [COMMAND, ...args.split(" ").filter(Boolean)];
  return {
    run: (args, input?) =>
      spawnSync(process.execPath, commandLine(args), { cwd, input, encoding: "utf8", maxBuffer: 2 ** 28 }),
    /** A line for bash, in which `oa` is the command. */
    shell: (line) =>
      spawnSync("bash", ["-c", `oa() { "${process.execPath}" "${COMMAND}" "$@"; }; ${line}`], {
        cwd,
        encoding: "utf8",
      }),
    names: () => readdirSync(cwd).sort(),
    start: (args) => spawn(process.execPath, commandLine(args), { cwd }),
    bytes: (name) => readFileSync(join(cwd, name)),
    read: (name) => readFileSync(join(cwd, name), "utf8"),
  };
}

/** An n x n matrix with 2^(n/2) solutions. */
export function exponential(n) {
  const cell = (row, column) => {
    const block = row >> 1;
    return block === column >> 1 ? block + 2 + (column & 1) - (row & 1) : n / 2 + 2;
  };
  const indices = [...Array(n).keys()];
  return indices.map((row) => indices.map((column) => cell(row, column)).join(" ")).join("\n");
}
