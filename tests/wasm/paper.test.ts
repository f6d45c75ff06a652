import { expect, test } from "vitest";
import { reach, solve } from "../../wasm/index";
import { exponentialFamily, linearFamily, readTruthValues, reduceSat } from "../../wasm/functions/paper";

test("the families solve to the paper's counts", async () => {
  expect((await solve(await linearFamily(10))).solutions).toHaveLength(6);
  expect((await solve(await exponentialFamily(10))).solutions).toHaveLength(32);
});

test("the largest constructions are within the solver's limits", async () => {
  const family = await exponentialFamily(496);
  const anything = family.levels.map(() => 0);
  expect((await reach(family, anything)).answer).toBe("yes");
  const { problem, target } = await reduceSat(Array.from({ length: 124 }, (_, index) => [index + 1]));
  expect((await reach(problem, target)).answer).toBe("yes");
});

test("a formula goes to reach, and its truth values come back", async () => {
  const formula = [[1, 3], [-1]];
  const { problem, ...reduction } = await reduceSat(formula);
  expect(problem.ratings.map((row) => Array.from(row))).toEqual([
    [1, 5, 2],
    [5, 1, 5],
    [3, 5, 4],
  ]);
  expect(reduction).toEqual({
    target: [1, 2, 3, 3, 3],
    occurrences: [
      { clause: 0, literal: 1 },
      { clause: 0, literal: 3 },
      { clause: 1, literal: -1 },
    ],
    cycles: [[0, 2], [], [1]],
  });
  const { solution } = await reach(problem, reduction.target);
  expect(await readTruthValues(formula, solution.pairs)).toEqual([false, false, true]);
});

test.each([
  [() => linearFamily(3), /^n .*even/],
  [() => linearFamily("4"), /^n must be a whole number/],
  [() => linearFamily(1e12), /^n .*20000/],
  [() => exponentialFamily(NaN), /^n must be a whole number/],
  [() => exponentialFamily(498), /^n .*496/],
  [() => reduceSat([]), /^formula .*124 clauses/],
  [() => reduceSat(Array(125).fill([1])), /^formula .*124 clauses/],
  [() => reduceSat([[1], [0]]), /^formula\[1\] holds 0/],
  [() => reduceSat([[1, 2.5]]), /^formula\[0\]\[1\]/],
  [() => reduceSat([[2 ** 40]]), /^formula\[0\]/],
  [() => reduceSat("a | b"), /^formula must be a list/],
  [() => readTruthValues([[1]], [[0, 1]]), /^pairs\[0\] lies outside/],
  [() => readTruthValues([[1]], []), /^pairs .*reaches the target/],
])("a bad argument is named, and the next call works (case %#)", async (badCall, message) => {
  await expect(badCall()).rejects.toThrow(message);
  expect((await linearFamily(2)).levels).toEqual(["1", "2", "3"]);
});
