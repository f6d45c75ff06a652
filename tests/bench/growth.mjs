/** One family at growing sizes. It runs in a process of its own, since WebAssembly memory never shrinks. */
import assert from "node:assert/strict";
import { wasmBytes } from "../support/wasm-memory.mjs";
import { exponentialFamily, solve } from "../../dist/index.js";
import { popular } from "../support/problems.mjs";
import { assertSound } from "../support/verify.mjs";
import { medianOfThree, printHeading, printRow, rounded, timed, warmUp } from "./timing.mjs";

const megabytes = (bytes) => rounded(bytes / 1e6);

async function cells() {
  printHeading(
    "Three levels, five rated cells a row, as byte rows",
    "n",
    "Solutions",
    "ms",
    "Times the first",
    "WebAssembly MB",
  );
  let first;
  for (const n of [1000, 10_000]) {
    const problem = popular({ rows: n, columns: n, picks: [2, 3], bytes: true });
    await warmUp(() => solve(problem));
    const { ms, value } = await medianOfThree(() => solve(problem));
    assert.equal(value.status, "complete");
    assertSound(problem, value.solutions.at(-1));
    first ??= ms;
    printRow(n, value.solutions.length, rounded(ms), rounded(ms / first), megabytes(wasmBytes()));
  }
}

async function exponential() {
  printHeading("The exponential family", "n", "Solutions", "ms", "ms a solution", "WebAssembly MB");
  for (const n of [24, 28, 32]) {
    const problem = await exponentialFamily(n);
    const { ms, value } = await timed(() => solve(problem));
    assert.equal(value.status, "complete");
    assert.equal(value.solutions.length, 2 ** (n / 2));
    printRow(
      n,
      value.solutions.length,
      rounded(ms),
      rounded(ms / value.solutions.length),
      megabytes(wasmBytes()),
    );
  }
}

function javaScriptBytes() {
  globalThis.gc();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

async function solutions() {
  printHeading("Top 5 of 200, 2,000 rows", "Solutions", "ms", "WebAssembly MB", "JavaScript MB");
  const problem = popular({
    rows: 2000,
    columns: 200,
    picks: Array(5).fill(1),
    skew: 3,
    columnLoad: { max: 10 },
  });
  const before = javaScriptBytes();
  const { ms, value } = await timed(() => solve(problem, { maxSolutions: 100_000 }));
  const held = javaScriptBytes() - before;
  assert.equal(value.solutions.length, 100_000);
  for (let i = 0; i < value.solutions.length; i += 1000) assertSound(problem, value.solutions[i]);
  printRow(value.solutions.length, rounded(ms), megabytes(wasmBytes()), megabytes(held));
}

await { cells, exponential, solutions }[process.argv[2]]();
