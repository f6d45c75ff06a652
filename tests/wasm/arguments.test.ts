import { expect, test } from "vitest";
import { best, checkAllocation, LIMITS, nearest, reach, solve } from "../../wasm/index";
import { numbered, randomFrom } from "../support/problems.mjs";

const sound = () => ({
  levels: ["good", "poor"],
  ratings: [
    [1, 2],
    [2, 1],
  ],
  rows: ["A", "B"],
  columns: ["x", "y"],
  rowLoad: { min: 0, max: 1 },
  columnLoad: [{ max: 1 }, { max: 2 }],
  groups: [{ name: "g", columns: [0, 1], max: 2 }],
  pins: [[0, 0]],
});
const bare = {
  levels: ["good", "poor"],
  ratings: [
    [1, 2],
    [2, 1],
  ],
};

test.each([NaN, Infinity, undefined, null, -1, 1.5, 3, 257, "1"])(
  "a rating of %o is refused by place",
  async (bad) => {
    await expect(
      solve({
        ...bare,
        ratings: [
          [1, 2],
          [bad, 1],
        ],
      }),
    ).rejects.toThrow("ratings[1][0]");
  },
);

test.each([
  ["ratings[1]", { ratings: [[1, 2], [1]] }],
  ["ratings[0][1]", { ratings: [Uint8Array.of(1, 9), Uint8Array.of(1, 1)] }],
  ["ratings", { ratings: [] }],
  ["ratings[0]", { ratings: [[]] }],
  ["levels", { levels: [] }],
  ["rows", { rows: ["A"] }],
  ["rowLoad.max", { rowLoad: { max: NaN } }],
  ["columnLoad[1].min", { columnLoad: [{}, { min: -1 }] }],
  [
    "groups[1].columns",
    {
      groups: [
        { name: "g", columns: [0], max: 1 },
        { name: "h", columns: [0], max: 1 },
      ],
    },
  ],
  ["groups[0].max", { groups: [{ name: "g", columns: [0] }] }],
  ["pins[0]", { pins: [[0, 2]] }],
])("a bad %s is named", async (field, change) => {
  await expect(solve({ ...bare, ...change })).rejects.toThrow(field);
});

test.each([
  ["atLeast", () => solve(bare, { atLeast: [1] })],
  ["timeLimitMs", () => solve(bare, { timeLimitMs: NaN })],
  ["maxSolutions", () => solve(bare, { maxSolutions: 0 })],
  ["seed", () => solve(bare, { seed: 0.5 })],
  ["onProgress", () => solve(bare, { onProgress: 1 })],
  ["cumulative[1]", () => reach(bare, [0, NaN])],
  ["criterion.kind", () => best(bare, { kind: "nicest" })],
  ["criterion.scores", () => best(bare, { kind: "scores", scores: [1, 2] })],
  ["pairs[0]", () => checkAllocation(bare, [[5, 0]])],
  ["wanted", () => nearest(bare, [], [0, 2])],
])("a bad %s is named", async (field, call) => {
  await expect(call()).rejects.toThrow(field);
});

test("a table past the limits is refused before a cell is read", async () => {
  const row = new Proxy([], { get: (_, key) => (key === "length" ? 100_000 : expect.unreachable()) });
  await expect(solve({ ...bare, ratings: Array(100_000).fill(row) })).rejects.toThrow(
    "the limit is 400,000,000",
  );
  await expect(solve({ ...bare, levels: numbered(LIMITS.levels + 1) })).rejects.toThrow("251 levels");
});

const ODD_VALUES = [
  undefined,
  null,
  NaN,
  Infinity,
  -1,
  0,
  1,
  2,
  0.5,
  2 ** 53,
  "",
  "1",
  "\ud800",
  true,
  1n,
  [],
  [[]],
  [0],
  {},
];

/** Replaces one value, at any depth. */
function mutate(holder, { next, between }) {
  const keys = Object.keys(holder);
  const key = keys[between(0, keys.length - 1)];
  const child = holder[key];
  if (child instanceof Object && Object.keys(child).length > 0 && next() < 0.8)
    mutate(child, { next, between });
  else holder[key] = structuredClone(ODD_VALUES[between(0, ODD_VALUES.length - 1)]);
}

test("any arguments give an answer, or an error that names a field", async () => {
  const calls = () => [
    [
      solve,
      [sound(), { atLeast: [0, 0], timeLimitMs: 100, maxSolutions: 5, seed: 1, signal: { aborted: false } }],
    ],
    [best, [sound(), { kind: "sugeno", utilities: [1, 0], capacity: [0, 0.5, 1] }, { seed: 1 }]],
    [best, [sound(), { kind: "kth", k: 1 }]],
    [best, [sound(), { kind: "scores", scores: [2, 1] }]],
    [reach, [sound(), [1, 2], { timeLimitMs: 100 }]],
    [
      checkAllocation,
      [
        sound(),
        [
          [0, 0],
          [1, 1],
        ],
      ],
    ],
    [
      nearest,
      [
        sound(),
        [
          [0, 0],
          [1, 1],
        ],
        [1, 0],
      ],
    ],
  ];
  const field =
    /^(problem|levels|ratings|rows|columns|rowLoad|columnLoad|groups|pins|options|atLeast|timeLimitMs|maxSolutions|seed|signal|criterion|cumulative|pairs|wanted)\b/;
  const tally = { answered: 0, refused: 0 };
  for (let seed = 0; seed < 7000; seed++) {
    const [call, given] = calls()[seed % 7];
    mutate(given, randomFrom(seed));
    const outcome = await call(...given).catch((error) => error);
    tally[outcome instanceof Error ? "refused" : "answered"]++;
    if (outcome instanceof Error) expect(outcome.message, `seed ${seed}`).toMatch(field);
  }
  expect(Math.min(tally.answered, tally.refused)).toBeGreaterThan(500);
  expect((await solve(bare)).solutions[0].cumulative).toEqual([2, 2]);
});

test("an error has a code and the arguments of its message", async () => {
  await expect(solve(sound(), { seed: 0.5 })).rejects.toMatchObject({
    code: "bad-argument",
    args: { field: "seed", found: "0.5" },
  });
});
