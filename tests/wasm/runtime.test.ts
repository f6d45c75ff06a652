import { expect, test } from "vitest";
import { wasmBytes } from "../support/wasm-memory.mjs";
import { best, reach, solve } from "../../wasm/index";
import { call, loadCore } from "../../wasm/runtime/runtime";
import { popular } from "../support/problems.mjs";

// Its table alone is 90 kB, so a leak in any one kind of call would outgrow the first 32 MB.
const problem = popular({ rows: 60, columns: 1500, picks: [1, 1, 1], skew: 6, bytes: true });

function throwing() {
  throw new Error("from the caller");
}

test(
  "thousands of calls, failed and stopped ones among them, do not grow memory",
  { timeout: 300_000 },
  async () => {
    await solve(problem);
    const before = wasmBytes();
    for (let round = 0; round < 400; round++) {
      await solve(problem, { seed: round });
      await solve(problem, { timeLimitMs: 0 });
      await reach(problem, [60, 60, 60, 60]);
      await expect(solve({ ...problem, pins: [[60, 0]] })).rejects.toThrow("pins");
      await expect(solve(problem, { atLeast: [] })).rejects.toThrow("atLeast");
      await expect(solve(problem, { onProgress: throwing })).rejects.toThrow("from the caller");
      await expect(best(problem, { kind: "kth", k: 61 })).rejects.toThrow("criterion.k");
    }
    expect(wasmBytes()).toBe(before);
  },
);

test.each([
  ["ran out of memory", () => ({ outOfMemory: true })],
  ["stopped unexpectedly", throwing],
])("after the solver %s, the next call has a fresh one", async (message, binding) => {
  const old = await loadCore();
  expect(() => call(binding)).toThrow(message);
  expect(await loadCore()).not.toBe(old);
  expect((await solve(problem)).status).toBe("complete");
});
