/** The records of autosave in IndexedDB. Other tabs write there too, so each decision is made on what is stored. */
import { signal } from "@preact/signals";
import { clear, createStore, del, promisifyRequest, values, type UseStore } from "idb-keyval";
import { holdsAllOf, migrated, type Saved, type Stored } from "../model/saved";
import { newId } from "./work";

export const storageFailed = signal(false);

let store: UseStore | undefined;

async function inStorage<T>(action: (store: UseStore) => Promise<T>): Promise<T | undefined> {
  try {
    return await action((store ??= createStore("ordinal-assign", "work")));
  } catch {
    storageFailed.value = true;
    return undefined;
  }
}

export const readRecords = async (): Promise<Saved[]> =>
  ((await inStorage((from) => values<Stored>(from))) ?? []).map(migrated);

export const eraseRecords = (id?: string) =>
  inStorage((from) => (id === undefined ? clear(from) : del(id, from)));

/**
 * In one transaction: writes `saved`, and removes the `twins` that still hold nothing more. If another tab has saved
 * this work since `before`, its version stays under a new id. Gives whether anything but `saved` is left to show.
 */
export function writeRecord(saved: Saved, before: Saved | undefined, twins: string[]) {
  async function write(records: IDBObjectStore): Promise<boolean> {
    const [stored, ...others] = await Promise.all(
      [saved.id, ...twins].map((id) => promisifyRequest(records.get(id) as IDBRequest<Stored | undefined>)),
    );
    const isOvertaken = stored !== undefined && stored.savedAt > (before?.savedAt ?? Infinity);
    records.put(saved, saved.id);
    if (isOvertaken) {
      const id = newId();
      records.put({ ...stored, id }, id);
    }
    const spare = others.filter((other) => other && holdsAllOf(saved, migrated(other)));
    for (const other of spare) records.delete(other!.id);
    await promisifyRequest(records.transaction);
    storageFailed.value = false;
    return isOvertaken || spare.length < twins.length;
  }
  return inStorage((into) => into("readwrite", write));
}

let hasAsked = false;

/** A browser may erase storage that is not marked so. It can refuse, and lacks the means on plain http. */
export function askToPersist(): void {
  if (hasAsked || !isSecureContext) return;
  hasAsked = true;
  navigator.storage.persist().catch(() => undefined);
}
