/** The page's state with no page: each worker's code runs in this process. */
import loadHighs from "highs";
import { vi } from "vitest";
import { supplyHighs } from "../../../wasm/index";
import { PLAIN_SOURCE, toTable } from "../../../web/page/model/work";
import { decided } from "../../../web/page/state/assignment";
import { failure } from "../../../web/page/state/job";
import { open } from "../../../web/page/state/opening";

vi.mock("../../../web/page/worker/connection", async () => {
  const { filesApi } = await import("../../../web/page/worker/files-api");
  const { newSolverApi } = await import("../../../web/page/worker/solver-api");
  class Connection {
    api = { solver: newSolverApi(), files: filesApi };
    isAlive = true;
    started = Promise.resolve();
    call = async (use) => use(this.api);
    end = () => (this.isAlive = false);
  }
  return { Connection };
});
vi.mock("../../../web/page/route", () => ({}));
supplyHighs(loadHighs);

export async function until<T>(value: () => T) {
  const found = await vi.waitUntil(() => failure.value ?? value(), { timeout: 10_000, interval: 5 });
  if (failure.value) throw new Error(failure.value);
  return found;
}

export const settled = () => until(() => decided.value);

export const settledCounts = async () => (await settled()).cumulative;

export function openProblem(problem, decision = {}) {
  open(
    { title: "", problem: toTable(problem), source: PLAIN_SOURCE, edits: [] },
    { decision, isSample: true },
  );
}

/** Pairs of people who get a Yes and a No, or two Maybes. With three, the front is [3, 3, 6] to [0, 6, 6]. */
export function dilemmas(count: number) {
  const ratings = Array.from({ length: 2 * count }, (_, row) =>
    Array.from({ length: 2 * count }, (_, column) =>
      row >> 1 === column >> 1 ? 1 + (row % 2) + (column % 2) : 0,
    ),
  );
  return { levels: ["Yes", "Maybe", "No"], ratings };
}
