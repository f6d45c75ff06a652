/** Ratios against `highs` and `munkres`, in this process, with the answers compared. */
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join, parse } from "node:path";
import loadHighs from "highs";
import { munkres } from "munkres";
import { linearFamily, readProblem, solve } from "../../dist/index.js";
import { highsFront } from "../support/highs-front.mjs";
import { popular, uniform } from "../support/problems.mjs";
import { cumulativesOf } from "../support/verify.mjs";
import {
  geometricMean,
  median,
  medianOfThree,
  printHeading,
  printRow,
  rounded,
  timed,
  warmUp,
} from "./timing.mjs";

const OUR_LIMIT_MS = 5_000;
const HIGHS_LIMIT_MS = 120_000;

const ranked = (count) => Array(count).fill(1);

async function* generated() {
  yield ["most solutions on three levels, 200 x 200", await linearFamily(200)];
  yield ["three levels, 1,000 x 1,000", popular({ rows: 1000, columns: 1000, picks: [2, 3] })];
  yield [
    "three levels with conflicts, 300 x 300",
    popular({ rows: 300, columns: 300, picks: [2, 3], conflicts: 10 }),
  ];
  yield [
    "top 3 of 50, 500 rows",
    popular({ rows: 500, columns: 50, picks: ranked(3), skew: 2.5, columnLoad: { max: 11 } }),
  ];
  yield ["top 5 of 110, 100 rows", popular({ rows: 100, columns: 110, picks: ranked(5) })];
  yield ["twenty levels, 30 x 30", uniform({ size: 30, levels: 20 })];
  const reviews = { rowLoad: { max: 10 }, columnLoad: { min: 3, max: 3 } };
  yield [
    "bids, 100 x 300",
    popular({ rows: 100, columns: 300, picks: [6, 8], skew: 3, conflicts: 5, ...reviews }),
  ];
}

/** Each file is read with the default settings, together with the .dat file of the same name. */
export async function* filesIn(folder) {
  const names = readdirSync(folder).sort();
  for (const name of names.filter((name) => !name.endsWith(".dat"))) {
    const files = [name, `${parse(name).name}.dat`].filter((file) => names.includes(file));
    const { problem } = await readProblem(
      files.map((file) => ({ name: file, bytes: readFileSync(join(folder, file)) })),
    );
    yield [name, problem];
  }
}

async function againstHighs(title, problems, highs) {
  printHeading(title, "Problem", "Solutions", "Ours, ms", "HiGHS, ms", "Ratio");
  const ratios = [];
  for await (const [name, problem] of problems) {
    await warmUp(() => solve(problem, { timeLimitMs: OUR_LIMIT_MS }));
    const ours = await medianOfThree(() => solve(problem, { timeLimitMs: OUR_LIMIT_MS }));
    const theirs =
      ours.value.status !== "partial" && (await timed(() => highsFront(highs, problem, HIGHS_LIMIT_MS)));
    if (!theirs?.value) {
      printRow(name, ours.value.solutions.length, rounded(ours.ms), theirs ? "gave up" : "not run", "");
      continue;
    }
    assert.deepEqual(cumulativesOf(ours.value), theirs.value, `The fronts of ${name} differ.`);
    ratios.push(theirs.ms / ours.ms);
    printRow(name, theirs.value.length, rounded(ours.ms), rounded(theirs.ms), rounded(ratios.at(-1)));
  }
  const summaries = {
    lowest: Math.min(...ratios),
    median: median(ratios),
    "geometric mean": geometricMean(ratios),
  };
  for (const [name, ratio] of Object.entries(summaries)) printRow(name, "", "", "", rounded(ratio));
}

async function againstMunkres() {
  printHeading(
    "The whole front against one answer",
    "Problem",
    "Solutions",
    "Ours, ms",
    "munkres, ms",
    "Ratio",
  );
  const problem = popular({ rows: 2000, columns: 2000, picks: [2, 3] });
  const ours = await medianOfThree(() => solve(problem));
  const theirs = await timed(() => munkres(problem.ratings));
  const totals = ours.value.solutions.map(({ counts }) =>
    counts.reduce((sum, count, l) => sum + count * (l + 1), 0),
  );
  assert.equal(
    Math.min(...totals),
    theirs.value.reduce((sum, [row, column]) => sum + problem.ratings[row][column], 0),
  );
  printRow(
    "three levels, 2,000 x 2,000",
    totals.length,
    rounded(ours.ms),
    rounded(theirs.ms),
    rounded(theirs.ms / ours.ms),
  );
}

export async function compareWithRivals(folder) {
  const highs = await loadHighs();
  await againstHighs("Whole fronts of generated problems", generated(), highs);
  if (folder) await againstHighs("Whole fronts of the given files", filesIn(folder), highs);
  await againstMunkres();
}
