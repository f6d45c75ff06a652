import { expose } from "comlink";
import { lessonApi } from "../learn/worker-api";
import { filesApi } from "./files-api";
import { receiveHighs } from "./packed-highs";
import { newSolverApi } from "./solver-api";

const api = { ...lessonApi, receiveHighs, solver: newSolverApi(), files: filesApi };

export type WorkerApi = typeof api;

expose(api);

/** Holds a lock for life, so that the page can tell when this worker is killed. */
async function holdLifeLock(): Promise<void> {
  const lifeLock = `ordinal-assign ${crypto.randomUUID()}`;
  await navigator.locks.request(lifeLock, () => new Promise(() => postMessage({ lifeLock })));
}

// Locks are missing on plain http; the page then hears only of deaths that fire an error.
holdLifeLock().catch(() => undefined);
