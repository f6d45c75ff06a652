/** From a request to its output and exit code. */
import type { Result } from "../../wasm/types";
import { assignmentXlsx, checkAllocation, listsXlsx, readAllocation, readProblem } from "../index";
import { sum } from "../tables/common/collections";
import { MEGABYTE } from "../tables/common/limits";
import { assignmentCsv, usualView, type Decided } from "../tables/export/assignment";
import { frontCsv, frontJson } from "../tables/export/front";
import { listedBy } from "../tables/export/lists";
import { uploadCsv } from "../tables/export/upload";
import { writeProject } from "../tables/project/project";
import { PICK_NAMES, type SavedChoice, type Notice, type Reading, type Settings } from "../tables/types";
import { flagFor, type Request } from "./arguments";
import { choose, withArrangedPairs } from "./choose";
import { checkOutputs, load, protectInputs, store } from "./files";
import { jsonPieces, warnIfHuge, withoutPairs } from "./json";
import { withKeep } from "./keep";
import { say } from "./messages";
import { assignmentLines, changeLines, checkLines, chosenLine, frontLines, outcomeLines } from "./report";
import { search, secondsFor, timeLimit } from "./search";
import { print, printableJson, stream, tell } from "./terminal";
import { UsageError } from "./usage-error";

export const EXIT = { solved: 0, infeasible: 1, unreadable: 2, failed: 3 } as const;

const SLOW_TO_READ_BYTES = 2 * MEGABYTE;

/** The important ones come last, next to the result. */
function tellNotices(notices: Notice[], settings: Settings): void {
  const sorted = notices.toSorted((a, b) => Number(!b.important) - Number(!a.important));
  for (const { message, setting, important } of sorted) {
    tell(`${important ? "CHECK" : "Note"}: ${message}${setting ? ` [${flagFor(setting, settings)}]` : ""}`);
  }
}

/** Flags overrule a project file. Saved pairs stand only under the seed and limits that they were made with. */
function decisionOf({ seed, atLeast, pick }: Request, { problem, decision = {} }: Reading): SavedChoice {
  const levels = problem.levels.length;
  if (atLeast && atLeast.length > levels)
    throw new UsageError("more-counts-than-levels", { size: atLeast.length, limit: levels });
  return {
    seed: seed ?? decision.seed ?? 0,
    atLeast: atLeast ? problem.levels.map((_, level) => atLeast[level] ?? 0) : decision.atLeast,
    pick: typeof pick === "number" ? undefined : (pick ?? decision.pick),
    chosen: (seed ?? atLeast) === undefined ? decision.chosen : undefined,
  };
}

interface Outcome {
  reading: Reading;
  result: Result;
  decision: SavedChoice;
  decided: Decided | undefined;
}

function assignmentFile(path: string, { by, splitBy }: Request, decided: Decided): string | Uint8Array {
  if (splitBy !== undefined) return listsXlsx(decided, splitBy);
  return /\.xlsx$/i.test(path) ? assignmentXlsx(decided) : assignmentCsv(decided, by);
}

async function writeFiles(request: Request, outcome: Outcome): Promise<void> {
  const { out, upload, front, save } = request;
  const { reading, result, decision, decided } = outcome;
  const { problem, source } = reading;
  if (front) {
    const isJson = /\.json$/i.test(front);
    await store(front, isJson ? frontJson(problem, result, decision.seed) : frontCsv(problem, result));
  }
  if (save) await store(save, writeProject({ problem, source, ...decision, chosen: decided?.solution }));
  if (!decided) return;
  if (out) await store(out, assignmentFile(out, request, decided));
  if (upload && source.upload) await store(upload, uploadCsv(source.upload, decided.solution.pairs));
}

async function show(request: Request, { reading, result, decision, decided }: Outcome): Promise<void> {
  const { seed = 0 } = decision;
  if (request.json) {
    const chosen = (request.pick ?? decision.pick ?? decision.chosen) ? decided?.solution : undefined;
    [...outcomeLines(result), ...(decided ? changeLines(decided) : [])].forEach(tell);
    if (request.listsPairs) warnIfHuge(result);
    const listed = request.listsPairs
      ? await withArrangedPairs(reading, result, decided?.solution, decision)
      : withoutPairs(result);
    return stream(jsonPieces(reading, listed, { seed, chosen }));
  }
  await print(frontLines(reading, result, seed));
  if (!decided) return;
  await print(["", chosenLine(result, decided.solution), ...changeLines(decided)]);
  if (!(request.out ?? request.upload))
    await print(assignmentLines(decided, request.by ?? usualView(reading.problem)));
}

function askForChoice({ out, upload, json }: Request, solutions: number): void {
  const picks = { solutions, allowed: PICK_NAMES };
  if (out ?? upload) throw new UsageError("pick-needed", picks);
  if (!json) tell(say("pick-possible", picks));
}

async function judge(path: string, request: Request, { problem, source }: Reading): Promise<number> {
  const { pairs, notices } = readAllocation(await load(path), problem, source);
  tellNotices(notices, {});
  for (const flag of ["out", "upload", "front", "save"] as const) {
    if (request[flag] !== undefined) tell(`CHECK: ${say("check-writes-nothing", { flag })}`);
  }
  const check = await checkAllocation(problem, pairs, timeLimit(request.seconds));
  await (request.json
    ? stream([printableJson({ notices, check }), "\n"])
    : print(checkLines(problem, check)));
  return check.verdict === "broken" ? EXIT.infeasible : EXIT.solved;
}

async function read(request: Request): Promise<Reading> {
  const { files, keep, settings, out, upload, front, save } = request;
  const inputs = await Promise.all(files.map(load));
  if (sum(inputs.map(({ bytes }) => bytes.length)) > SLOW_TO_READ_BYTES) tell("Reading…");
  const reading = await withKeep(await readProblem(inputs, settings), request);
  await protectInputs(keep === undefined || files.includes(keep) ? [] : [keep], [out, upload, front, save]);
  // A project may be saved over itself.
  await protectInputs(files, [out, upload, front, reading.decision ? undefined : save]);
  if (upload && !reading.source.upload) throw new UsageError("upload-needs-bids");
  // An unknown heading is refused before the search, which may be long.
  if (request.splitBy !== undefined) listedBy(reading, request.splitBy);
  tellNotices(reading.notices, reading.settings);
  return reading;
}

export async function run(request: Request): Promise<number> {
  const { out, upload, front, save } = request;
  if (request.check === undefined) await checkOutputs({ out, upload, front, save });
  const began = performance.now();
  const reading = await read(request);
  if (request.check !== undefined) return judge(request.check, request, reading);

  const { problem, source } = reading;
  const { maxSolutions, pick } = request;
  const decision = decisionOf(request, reading);
  const { seed, atLeast } = decision;
  const result = await search(problem, { seed, atLeast, maxSolutions }, secondsFor(request, decision), began);
  const solution = await choose(reading, result, pick, decision);
  const outcome = { reading, result, decision, decided: solution && { problem, solution, source, seed } };
  await writeFiles(request, outcome);
  await show(request, outcome);

  if (result.solutions.length === 0) return result.status === "partial" ? EXIT.solved : EXIT.infeasible;
  if (!solution) askForChoice(request, result.solutions.length);
  return EXIT.solved;
}
