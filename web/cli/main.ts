/** The `ordinal-assign` command. */
import { readFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import type { InputError } from "../index";
import type { SettingName } from "../tables/types";
import { flagFor, parseRequest } from "./arguments";
import { HELP } from "./help";
import { EXIT, run } from "./run";
import { print, stream, tell } from "./terminal";
import { UsageError } from "./usage-error";

const dist = dirname(fileURLToPath(import.meta.url));

async function version(): Promise<string> {
  const manifest = await readFile(join(dist, "../package.json"), "utf8");
  return (JSON.parse(manifest) as { version: string }).version;
}

async function main(args: string[]): Promise<number> {
  const request = parseRequest(args);
  if (request.help) await stream([HELP]);
  else if (request.version) await print([await version()]);
  else if (request.page) await print([join(dist, "index.html")]);
  else if (request.files.length > 0) return run(request);
  else throw new UsageError("no-files");
  return EXIT.solved;
}

/** By name, since the command holds its own copies of some readers' helpers. */
const isInputError = (error: unknown): error is InputError =>
  error instanceof Error && error.name === "InputError";

/** Safe to paste into a shell. */
const shellWord = (text: string): string => `'${text.replaceAll("'", "'\\''")}'`;

const shellList = (items: string[]): string =>
  shellWord(items.map((item) => (item.includes(",") ? `"${item}"` : item)).join(","));

/** How the flags that are not plain to guess are written. */
const EXAMPLES: Partial<Record<SettingName, string>> = {
  roles: "A=name --role B-D=choice",
  headingRows: "2",
  dataRows: "2-40",
  lists: "places.csv:options",
};

function fail(error: unknown): number {
  tell(`Error: ${error instanceof Error ? error.message : String(error)}`);
  if (!isInputError(error)) return error instanceof UsageError ? EXIT.unreadable : EXIT.failed;
  const { setting, words, spelling } = error.details;
  if (words) tell(`Put these in order, best first: --scale ${shellList(words)}`);
  else if (spelling)
    tell(`Say what it stands for: --same ${shellWord(`${spelling.name}=${spelling.likely ?? "NAME"}`)}`);
  else if (setting && EXAMPLES[setting])
    tell(`For example: ${flagFor(setting)} ${EXAMPLES[setting]}. See --help.`);
  else if (setting) tell(`The option ${flagFor(setting)} may help; see --help.`);
  return EXIT.unreadable;
}

// Not process.exit, which would cut off output that is still on its way.
process.exitCode = await main(process.argv.slice(2)).catch(fail);
