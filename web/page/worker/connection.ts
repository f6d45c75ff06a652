import { wrap, type Remote } from "comlink";
import type { filesApi } from "./files-api";
import type { newSolverApi } from "./solver-api";
import type { WorkerApi } from "./worker";
import CoreWorker from "./worker?worker&inline";

/** Comlink reaches into nested objects, though its types do not say so. */
export type Api = Remote<Omit<WorkerApi, "solver" | "files">> & {
  solver: Remote<ReturnType<typeof newSolverApi>>;
  files: Remote<typeof filesApi>;
};

const packedHighs = () => document.getElementById("highs")?.textContent ?? "";

/** One worker. Once it has died or been ended, the calls that await it reject. */
export class Connection {
  readonly #worker = new CoreWorker();
  readonly #api = wrap(this.#worker) as unknown as Api;
  readonly #waiting = new Set<(error: Error) => void>();
  isAlive = true;
  /** Once the solver has loaded, or failed to. */
  readonly started: Promise<unknown> = this.call(({ solver }) => solver.load()).catch(() => undefined);

  constructor() {
    const end = () => this.end();
    this.#worker.addEventListener("error", end);
    this.#worker.addEventListener(
      "message",
      ({ data }: MessageEvent<{ lifeLock?: string; wantsHighs?: true }>) => {
        // A worker that is killed fires no event, but the lock that it holds for life comes free.
        if (data.lifeLock) void navigator.locks.request(data.lifeLock, end);
        if (data.wantsHighs) void this.#api.receiveHighs(packedHighs());
      },
    );
  }

  call<T>(use: (api: Api) => Promise<T>): Promise<T> {
    return new Promise<T>((resolve, reject) => {
      this.#waiting.add(reject);
      void use(this.#api)
        .then(resolve, reject)
        .finally(() => this.#waiting.delete(reject));
    });
  }

  end(): void {
    this.isAlive = false;
    this.#worker.terminate();
    const error = new Error("The solver stopped unexpectedly, perhaps for lack of memory.");
    for (const reject of this.#waiting) reject(error);
  }
}
