import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { drawExercises, markAnswer } from "../../wasm/functions/paper-exercises";

/** What the released sets ask. Links and printed sheets hold only a set's number, so this must never change. */
const RELEASED = JSON.parse(readFileSync(new URL("fixtures/exercise-sets.json", import.meta.url), "utf8"));

const digits = (...lists) => lists.map((list) => list.join("")).join(" ");

const questionsOf = ({ cumulative, dominance, path, improvement, front, scores }) => ({
  cumulative: digits(...cumulative.ratings, cumulative.given.columns),
  dominance: digits(
    ...dominance.ratings,
    dominance.comparison.first.columns,
    dominance.comparison.second.columns,
  ),
  path: digits(...path.ratings, ...path.matching.toSorted()),
  improvement: digits(...improvement.ratings, improvement.comparison.first.columns),
  front: digits(...front.ratings),
  scores: digits(...scores.front.map((solution) => solution.cumulative), [scores.wanted]),
});

const keyOf = ({ cumulative, dominance, path, improvement, front, scores }) => ({
  cumulative: cumulative.given.cumulative,
  dominance: dominance.comparison.relation,
  path: path.paths[0],
  improvement: improvement.answers.at(-1),
  front: front.classes.filter(({ optimal }) => optimal).map((each) => each.cumulative),
  scores: scores.proof.scores ?? null,
});

test.each(Object.keys(RELEASED).map(Number))("set %i is as released, and its key passes", async (seed) => {
  const exercises = await drawExercises(seed);
  expect(questionsOf(exercises)).toEqual(RELEASED[seed]);
  for (const [kind, answer] of Object.entries(keyOf(exercises))) {
    expect((await markAnswer(seed, kind, answer)).finding, kind).toBe("right");
  }
});

test("an answer of the wrong shape is refused, and the next is marked", async () => {
  await expect(markAnswer(1, "improvement", [0, 1, 2, 9])).rejects.toThrow("one of the columns for each row");
  expect((await markAnswer(1, "scores", null)).finding).toBe("scoresExist");
});
