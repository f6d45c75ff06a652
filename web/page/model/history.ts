export interface History<T> {
  past: T[];
  present: T;
  future: T[];
  /** What made the present step, if it may go on, as a drag does. */
  gesture?: unknown;
}

const DEPTH = 100;

export const begin = <T>(present: T): History<T> => ({ past: [], present, future: [] });

/** All the changes of one gesture are one step. */
export function record<T>(history: History<T>, next: T, gesture?: unknown): History<T> {
  const goesOn = gesture !== undefined && gesture === history.gesture;
  const past = goesOn ? history.past : [...history.past, history.present].slice(-DEPTH);
  return { past, present: next, future: [], gesture };
}

export function back<T>(history: History<T>): History<T> {
  const { past, present, future } = history;
  if (past.length === 0) return history;
  return { past: past.slice(0, -1), present: past.at(-1)!, future: [present, ...future] };
}

export function forward<T>(history: History<T>): History<T> {
  const { past, present, future } = history;
  if (future.length === 0) return history;
  return { past: [...past, present], present: future[0]!, future: future.slice(1) };
}
