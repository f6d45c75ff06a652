/** Autosave. Each piece of work has its own record, so opening one never overwrites another. */
import { batch, effect, signal } from "@preact/signals";
import { clear, createStore, del, set, update, values, type UseStore } from "idb-keyval";
import { migrated, type Saved, type Stored } from "../model/saved";
import { decided } from "./assignment";
import { projectText } from "./project";
import { newId, work, workId, worthSaving } from "./work";

/** Above this many cells, writing the project takes long enough to be felt while typing. */
const QUICK_CELLS = 100_000;
const SLOW_SAVE_DELAY_MS = 1000;

/** Latest first. Where storage fails, this still holds the visit's work. */
export const shelf = signal<Saved[]>([]);
export const storageFailed = signal(false);

let store: UseStore | undefined;
let timer: ReturnType<typeof setTimeout> | undefined;

async function inStorage<T>(action: (store: UseStore) => Promise<T>): Promise<T | undefined> {
  try {
    return await action((store ??= createStore("ordinal-assign", "work")));
  } catch {
    storageFailed.value = true;
    return undefined;
  }
}

export async function loadShelf(): Promise<void> {
  const stored = ((await inStorage((from) => values<Stored>(from))) ?? []).map(migrated);
  const others = stored.filter(({ id }) => !shelf.value.some((saved) => saved.id === id));
  shelf.value = [...shelf.value, ...others].sort((a, b) => b.savedAt - a.savedAt);
}

/** Writes a save that is waiting, if any. */
export function saveNow(): void {
  if (timer === undefined) return;
  clearTimeout(timer);
  timer = undefined;
  const { title, origin, edits } = work.value;
  const saved: Saved = {
    version: 2,
    id: workId.value,
    title,
    savedAt: Date.now(),
    project: projectText(),
    edits,
    origin,
  };
  const before = shelf.value.find(({ id }) => id === saved.id);

  const isSame = before?.project === saved.project && before.edits === edits && before.origin === origin;
  if (isSame && before === shelf.value[0]) return;
  const copy = shelf.value.find(({ project, id }) => project === saved.project && id !== saved.id);
  shelf.value = [saved, ...shelf.value.filter((other) => other !== before && other !== copy)];
  void inStorage(async (into) => {
    let displaced: Saved | undefined;
    await update<Saved>(
      saved.id,
      (stored) => {
        if (stored && before && stored.savedAt > before.savedAt) displaced = { ...stored, id: newId() };
        return saved;
      },
      into,
    );
    // Another tab has saved this work since this one did. Both versions are kept.
    if (displaced) await set(displaced.id, displaced, into).then(loadShelf);
    if (copy) await del(copy.id, into);
    storageFailed.value = false;
  });
}

/** Erases one record, or all. The work on screen stays, and is saved again only if it is edited. */
export async function erase(id?: string): Promise<void> {
  batch(() => {
    if (id === undefined || id === workId.value) worthSaving.value = false;
    shelf.value = id === undefined ? [] : shelf.value.filter((saved) => saved.id !== id);
  });
  await inStorage((from) => (id === undefined ? clear(from) : del(id, from)));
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
}
