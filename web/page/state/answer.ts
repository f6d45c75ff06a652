import { effect, signal, type ReadonlySignal } from "@preact/signals";

/** Runs `task` now, and again whenever a signal that it reads at once changes. That aborts the earlier run. */
export function latestTask(
  task: (signal: AbortSignal) => Promise<unknown> | undefined,
  onError: (error: unknown) => void,
): void {
  effect(() => {
    const run = new AbortController();
    task(run.signal)?.catch((error: unknown) => {
      if (!run.signal.aborted) onError(error);
    });
    return () => run.abort();
  });
}

/** The result of the latest such task that ended. It stays while the next runs, so it should say what it answers. */
export function latestAnswer<T>(
  ask: (signal: AbortSignal) => Promise<T> | undefined,
  onError: (error: unknown) => void,
): ReadonlySignal<T | undefined> {
  const answer = signal<T | undefined>(undefined);
  latestTask(
    (run) =>
      ask(run)?.then((value) => {
        if (!run.aborted) answer.value = value;
      }),
    onError,
  );
  return answer;
}
