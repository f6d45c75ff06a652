import { expect, test } from "vitest";
import {
  readColumns,
  readCost,
  readScores,
  readStops,
  readVector,
  readVectors,
} from "../../../web/page/learn/practice/read-answer";

test.each(["1 2 4", "(1,2,4)", " [1; 2; 4] ", "Cum(S) = (1, 2, 4)", "（１，２，４）"])(
  "%s is a vector",
  (text) => {
    expect(readVector(text, 3)).toEqual([1, 2, 4]);
  },
);

test.each([
  "1 2\n\n0 3\n",
  "{(1, 2), (0, 3)}",
  "1,2; 0,3",
  "A = (1, 2)\nB = (0, 3)",
  "A = (1, 2), B = (0, 3)",
])("%j is two vectors", (text) => {
  expect(readVectors(text, 2)).toEqual([
    [1, 2],
    [0, 3],
  ]);
});

test.each([
  "s a2 t1 e",
  "s → a₂ → t₁ → e",
  "S->A2->T1->E",
  "a_2, t_1",
  "a2t1",
  "sa2t1e",
  "P = (s, a2, t1, e)",
])("%s is a path", (text) => {
  expect(readStops(text, 5)).toEqual([1, 0]);
});

test("columns, costs and scores are read as people write them", () => {
  expect(readColumns("x = (t2, t₁, 3)", 3)).toEqual([1, 0, 2]);
  expect(readCost(" −1")).toBe(-1);
  expect(readScores("+2, .5, −1.25", 3)).toEqual([2, 0.5, -1.25]);
  expect(readScores("“None”", 3)).toBeNull();
});

test.each([
  [() => readVector("", 3), "The vector has 0 numbers. Give 3, one for each level"],
  [() => readVector("1 -2 3", 3), "The vector has “-2” where it needs a count"],
  [() => readVectors("1 2\n3", 2), "Vector 2 has 1 number."],
  [() => readVectors("()", 2), "Give at least one vector"],
  [() => readColumns("0 1 2", 3), "x has “0” where it needs a column from 1 to 3."],
  [() => readStops("s e", 5), "Give the path’s vertices in order"],
  [() => readStops("s a1 a2 e", 5), "After a1, the path has “a2” where it needs a column, from t1 to t5."],
  [() => readStops("s a6 t1 e", 5), "After s, the path has “a6”"],
  [() => readCost(""), "Give the path’s cost too."],
  [() => readCost("1.5"), "The cost has “1.5” where it needs a whole number."],
  [() => readScores("1 1/2 0", 3), "The list has “1/2”"],
])("a faulty answer is told the place and the cure (case %#)", (read, message) => {
  expect(read).toThrow(message);
});
