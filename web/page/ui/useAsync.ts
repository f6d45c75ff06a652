import { useEffect, useMemo, useState } from "preact/hooks";
import { messageOf } from "../text/errors";

interface Outcome<T> {
  value?: T;
  error?: string;
}

/** The outcome of `task` for these inputs. It is empty while the task runs, never that of earlier inputs. */
export function useAsync<T>(
  task: (run: AbortSignal) => Promise<T> | undefined,
  inputs: unknown[],
): Outcome<T> {
  const asked = useMemo(() => ({ task }), inputs);
  const [settled, setSettled] = useState<Outcome<T> & { asked?: object }>({});
  useEffect(() => {
    const run = new AbortController();
    const settle = (outcome: Outcome<T>) => {
      if (!run.signal.aborted) setSettled({ asked, ...outcome });
    };
    asked.task(run.signal)?.then(
      (value) => settle({ value }),
      (error: unknown) => settle({ error: messageOf(error) }),
    );
    return () => run.abort();
  }, [asked]);
  return settled.asked === asked ? settled : {};
}
