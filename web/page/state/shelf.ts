/** Autosave. Each piece of work has its own record, so opening one never overwrites another. */
import { batch, effect, signal } from "@preact/signals";
import { holdsAllOf, type Saved } from "../model/saved";
import { decided } from "./assignment";
import { projectText } from "./project";
import { askToPersist, eraseRecords, readRecords, writeRecord } from "./storage";
import { work, workId, worthSaving } from "./work";

/** Above this many cells, writing the project takes long enough to be felt while typing. */
const QUICK_CELLS = 100_000;
const SLOW_SAVE_DELAY_MS = 1000;

/** Latest first. Where storage fails, this still holds the visit's work. */
export const shelf = signal<Saved[]>([]);

let timer: ReturnType<typeof setTimeout> | undefined;

/** The entry of the work on screen stays as this tab saved it, so that a save can tell if another has since. */
export async function loadShelf(): Promise<void> {
  const stored = await readRecords();
  const entries = new Map(shelf.value.map((saved) => [saved.id, saved]));
  for (const record of stored) {
    const known = entries.get(record.id);
    if (!known || (record.savedAt > known.savedAt && record.id !== workId.value))
      entries.set(record.id, record);
  }
  shelf.value = [...entries.values()].sort((a, b) => b.savedAt - a.savedAt);
}

/** Writes a save that is waiting, if any. */
export function saveNow(): void {
  if (timer === undefined) return;
  clearTimeout(timer);
  timer = undefined;
  const { title, inputs, edits } = work.value;
  const saved: Saved = {
    version: 3,
    id: workId.value,
    title,
    savedAt: Date.now(),
    project: projectText(),
    edits,
    origin: inputs,
  };
  const before = shelf.value.find(({ id }) => id === saved.id);

  const isSame = before?.project === saved.project && before.edits === edits && before.origin === inputs;
  if (isSame && before === shelf.value[0]) return;
  const twins = shelf.value.filter((other) => other !== before && holdsAllOf(saved, other));
  shelf.value = [saved, ...shelf.value.filter((other) => other !== before && !twins.includes(other))];
  askToPersist();
  void writeRecord(
    saved,
    before,
    twins.map(({ id }) => id),
  ).then((hasMore) => (hasMore ? loadShelf() : undefined));
}

/** Erases one record, or all. The work on screen stays, and is saved again only if it is edited. */
export async function erase(id?: string): Promise<void> {
  batch(() => {
    if (id === undefined || id === workId.value) worthSaving.value = false;
    shelf.value = id === undefined ? [] : shelf.value.filter((saved) => saved.id !== id);
  });
  await eraseRecords(id);
}

export function startSaving(): void {
  effect(() => {
    const [{ problem }] = [work.value, decided.value];
    clearTimeout(timer);
    const delay = problem.rows.length * problem.columns.length > QUICK_CELLS ? SLOW_SAVE_DELAY_MS : 0;
    timer = worthSaving.value ? setTimeout(saveNow, delay) : undefined;
  });
  addEventListener("pagehide", saveNow);
  document.addEventListener("visibilitychange", saveNow);
  addEventListener("focus", () => void loadShelf());
}
