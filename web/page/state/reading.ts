/** Reading files and pasted text: as new work, or as the work on screen once more. */
import { batch, computed } from "@preact/signals";
import { asRefusal, InputError, type Refusal } from "../../tables/common/input-error";
import { checkFileSize } from "../../tables/common/limits";
import type { InputFile, Notice, Settings } from "../../tables/types";
import { topicOf } from "../../tables/vocabulary/topics";
import { corrected, isAboutSheets } from "../model/corrections";
import type { Edit } from "../model/edits";
import { editsBetween } from "../model/edits-between";
import { toTable, withReading, type Inputs, type Work } from "../model/work";
import { messageOf } from "../text/errors";
import { inWorker } from "../worker/client";
import type { Read } from "../worker/files-api";
import { isReading, newRequest, open, pasted, refused, type Attempt } from "./opening";
import { announce } from "./toast";
import { showsReading } from "./view";
import { commit, work } from "./work";

export type Use = (files: InputFile[], read: Read) => void;

const readInWorker = (files: InputFile[], settings: Settings) =>
  inWorker<Read | Refusal>((api) => api.files.read(files, settings)).catch((error: unknown): Refusal => ({
    message: messageOf(error),
  }));

function toWork(
  files: InputFile[],
  { problem, source, settings, notices, lookalikes }: Read,
): Work & { inputs: Inputs } {
  const title = files.map(({ name }) => name || "Pasted table").join(" + ");
  return {
    title,
    problem: toTable(problem),
    source,
    edits: [],
    inputs: { files, settings, notices, lookalikes },
  };
}

/** A corrected file takes the place of the one with its name. */
const joined = (files: InputFile[], more: InputFile[]): InputFile[] => [
  ...files.map((file) => more.find(({ name }) => name && name === file.name) ?? file),
  ...more.filter(({ name }) => !name || !files.some((file) => file.name === name)),
];

const doubtsOf = ({ notices }: Pick<Read, "notices">): Notice[] =>
  notices.filter(({ important, setting }) => important && isAboutSheets(setting));

/** Work that an earlier release saved has notices without codes, which only their setting tells apart. */
const isSameDoubt = (known: Notice, { code, args, setting }: Notice): boolean =>
  known.code
    ? known.code === code && JSON.stringify(known.args) === JSON.stringify(args)
    : known.setting === setting;

/** "How it was read" opens for a refusal that a setting can cure, or a new doubt, and stays while it is in use. */
function take(
  outcome: Read | Refusal,
  files: InputFile[],
  settings: Settings,
  use: Use,
  isCorrection: boolean,
): void {
  const retry = (change: Settings, more: InputFile[] = []) =>
    void read(joined(files, more), corrected(settings, change), use, true);
  const wasShown = isCorrection && showsReading.value;
  const known = isCorrection && work.value.inputs ? doubtsOf(work.value.inputs) : [];
  batch(() => {
    isReading.value = false;
    if ("problem" in outcome) use(files, outcome);
    refused.value = "problem" in outcome ? undefined : { ...outcome, attempt: { files, settings, retry } };
    const isDoubtful =
      "problem" in outcome
        ? doubtsOf(outcome).some((doubt) => !known.some((other) => isSameDoubt(other, doubt)))
        : outcome.setting !== undefined;
    showsReading.value = wasShown || isDoubtful;
  });
}

export async function read(
  files: InputFile[],
  settings: Settings,
  use: Use,
  isCorrection: boolean,
): Promise<void> {
  const isLatest = newRequest();
  isReading.value = true;
  const outcome = await readInWorker(files, settings);
  if (!isLatest()) return;
  try {
    take(outcome, files, settings, use, isCorrection);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    take(asRefusal(error), files, settings, use, isCorrection);
  }
}

const openAsNew =
  (text?: string): Use =>
  (files, found) => {
    const next = toWork(files, found);
    open(found.decision ? { ...next, inputs: undefined } : next, { decision: found.decision, text });
  };

/** The edits of work that an earlier release saved are found by holding it against its files. */
async function recoveredEdits({ inputs, problem }: Work): Promise<Edit[] | undefined> {
  if (!inputs?.hasUnrecordedEdits) return undefined;
  const base = await readInWorker(inputs.files, inputs.settings);
  return "problem" in base ? editsBetween(toWork(inputs.files, base), problem) : undefined;
}

/** Gives the work under another reading of its files, with its edits made again. */
export async function rereaderOf(start: Work, keeps: (edit: Edit) => boolean = () => true) {
  const recovered = start.inputs?.hasUnrecordedEdits ? await recoveredEdits(start) : undefined;
  return (files: InputFile[], found: Read): Work => {
    const [before, next] = [work.value, toWork(files, found)];
    const earlier = before.inputs?.hasUnrecordedEdits
      ? (recovered ?? editsBetween(next, start.problem))
      : undefined;
    const edits = earlier ? [...earlier, ...before.edits.slice(start.edits.length)] : before.edits;
    return withReading(before, next, edits.filter(keeps));
  };
}

/** Reads the work's own files again, with other settings or more files. It can be undone. */
export async function readAgain(
  change: Settings,
  more: InputFile[] = [],
  keeps?: (edit: Edit) => boolean,
): Promise<void> {
  const { inputs } = work.value;
  if (!inputs) return;
  const reread = await rereaderOf(work.value, keeps);
  if (work.value.inputs !== inputs) return;
  const use: Use = (files, found) => commit(reread(files, found));
  await read(joined(inputs.files, more), corrected(inputs.settings, change), use, true);
}

/** What "How it was read" shows: the input that was just refused, or else that of the work. */
export const attempt = computed((): Attempt | undefined => {
  const { inputs } = work.value;
  return (
    refused.value?.attempt ?? (inputs && { ...inputs, retry: (change, more) => void readAgain(change, more) })
  );
});

/** A list of places reads at best as one option. Two columns of ids read as two, so there the file's name decides. */
function lacksRatings(files: InputFile[], outcome: Read | Refusal): boolean {
  if (!("problem" in outcome)) return outcome.setting === "roles";
  const options =
    outcome.settings.layout === "matrix"
      ? Math.min(outcome.problem.ratings.length, outcome.problem.ratings[0]!.length)
      : Infinity;
  return options === 1 || files.every(({ name }) => ["conflicts", "pins"].includes(topicOf(name) ?? ""));
}

async function belongToWork(files: InputFile[]): Promise<boolean> {
  const { inputs } = work.value;
  if (!inputs) return false;
  const all = joined(inputs.files, files);
  const names = files.map(({ name }) => name);
  const belong = await inWorker((api) => api.files.addRules(names, all, inputs.settings)).catch(() => false);
  return belong && work.value.inputs === inputs;
}

async function readNewOrJoin(files: InputFile[]): Promise<void> {
  const isLatest = newRequest();
  const outcome = await readInWorker(files, {});
  const joins = lacksRatings(files, outcome) && (await belongToWork(files));
  if (!isLatest()) return;
  if (joins) {
    announce(`Added to “${work.value.title}”. Undo takes it out again.`);
    await readAgain({}, files);
  } else take(outcome, files, {}, openAsNew(), false);
}

export const textFile = (text: string): InputFile => ({ name: "", bytes: new TextEncoder().encode(text) });

export async function bytesOf(file: File): Promise<InputFile> {
  checkFileSize(file.name, file.size);
  return { name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) };
}

export async function withBytes(files: File[], use: (files: InputFile[]) => unknown): Promise<void> {
  if (files.length === 0) return;
  isReading.value = true;
  try {
    await use(await Promise.all(files.map(bytesOf)));
  } catch (error) {
    isReading.value = false;
    refused.value = { message: messageOf(error) };
  }
}

export const openUploads = (files: File[]) => void withBytes(files, readNewOrJoin);

export const addFiles = (files: File[]) => void withBytes(files, (more) => attempt.value?.retry({}, more));

export function openText(text: string): void {
  pasted.value = text;
  void read([textFile(text)], {}, openAsNew(text), false);
}
