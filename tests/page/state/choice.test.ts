import { dilemmas, openProblem, settled, settledCounts, until } from "./page";
import { effect } from "@preact/signals";
import { beforeEach, describe, expect, test } from "vitest";
import { arrange } from "../../../wasm/index";
import { decided, shown } from "../../../web/page/state/assignment";
import { choose, chosenPick, movedFrom, rivalPoint, setLimit, setSeed } from "../../../web/page/state/choice";
import { handout } from "../../../web/page/state/downloads";
import { tryMorePlaces } from "../../../web/page/state/more-places";
import { projectText, readProject } from "../../../web/page/state/project";
import { phase } from "../../../web/page/state/search";
import { isShortlistWhole, picks } from "../../../web/page/state/shortlist";
import { isSteering, steer } from "../../../web/page/state/steering";
import { toast } from "../../../web/page/state/toast";
import { edit, problem, redo, undo } from "../../../web/page/state/work";

/** It leaves the first pair of people a Yes and a No. */
const FORBID = { kind: "rate", row: "Row 1", columns: ["Column 2"], levels: [null] };

beforeEach(async () => {
  openProblem(dilemmas(3));
  await settled();
});

describe("the shortlist", () => {
  test("new work starts on Safe", () => {
    expect(chosenPick.value).toBe("safe");
    expect(decided.value.cumulative).toEqual([0, 6, 6]);
  });

  test("each pick is the best within the limits", async () => {
    setLimit(0, 1);
    setLimit(1, 4);
    await until(() => isShortlistWhole.value);
    expect(picks.value).toMatchObject({ safe: [1, 5, 6], generous: [1, 5, 6], greedy: [2, 4, 6] });
  });

  test("limits that nothing meets leave nothing to show or export", async () => {
    setLimit(0, 4);
    await until(() => isShortlistWhole.value && phase.value === "complete");
    expect(shown.value).toBeUndefined();
    expect(handout).toThrow("being solved again");
  });
});

describe("the choice sticks", () => {
  test("a named pick is found afresh after an edit", async () => {
    choose("generous");
    edit(FORBID);
    expect(decided.value).toBeUndefined();
    expect(await settledCounts()).toEqual([1, 5, 6]);
    expect([chosenPick.value, movedFrom.value]).toEqual(["generous", undefined]);
  });

  test("a point stays while it is a solution", async () => {
    choose([2, 4, 6]);
    edit(FORBID);
    expect(await settledCounts()).toEqual([2, 4, 6]);
    expect(movedFrom.value).toBeUndefined();
  });

  test("a point that is ruled out moves to the nearest, and Undo brings it back", async () => {
    choose([0, 6, 6]);
    edit(FORBID);
    expect(await settledCounts()).toEqual([1, 5, 6]);
    expect(movedFrom.value).toEqual([0, 6, 6]);
    undo();
    expect(await settledCounts()).toEqual([0, 6, 6]);
    expect(movedFrom.value).toBeUndefined();
    redo();
    expect(await settledCounts()).toEqual([1, 5, 6]);
  });

  test("counts and limits do not outlive their scale", async () => {
    choose([2, 4, 6]);
    setLimit(0, 2);
    edit({ kind: "merge-levels", name: "Yes", other: "Maybe" });
    expect(await settledCounts()).toEqual([6, 6]);
  });

  test("a reopened project never shows another assignment, even for a moment", async () => {
    choose([2, 4, 6]);
    setSeed(5);
    const { pairs } = await settled();
    const { work, decision } = readProject(projectText(), "");
    openProblem(work.problem, { ...decision, seed: 6 });
    const seen = [];
    const stop = effect(() => void (shown.value && seen.push(shown.value.pairs)));
    await until(() => decided.value && isShortlistWhole.value && phase.value === "complete");
    stop();
    expect(new Set(seen.map(String))).toEqual(new Set([String(pairs)]));
  });
});

describe("steering", () => {
  const from = [0, 6, 6];

  test("a newer request cancels an older one", async () => {
    steer({ from, level: 0, count: 3 });
    steer({ from, level: 0, count: 1 });
    expect(await settledCounts()).toEqual([1, 5, 6]);
    undo();
    expect(chosenPick.value).toBe("safe");
  });

  test("one drag is one step of the history, held against where it began", async () => {
    const gesture = {};
    for (const count of [1, 2]) {
      steer({ from, level: 0, count, gesture });
      await until(() => !isSteering.value);
    }
    expect(await settledCounts()).toEqual([2, 4, 6]);
    expect(rivalPoint.value).toEqual(from);
    undo();
    expect(await settledCounts()).toEqual(from);
  });

  test("it keeps within the limits, and says so", async () => {
    setLimit(1, 5);
    steer({ from, level: 0, count: 2 });
    expect(await settledCounts()).toEqual(from);
    expect(toast.value).toContain("No solution within your limits");
  });
});

test("what is shown is what `arrange` gives for the counts and the seed", async () => {
  choose([1, 5, 6]);
  const drawn = new Set();
  for (let seed = 1; seed <= 6; seed++) {
    setSeed(seed);
    const { pairs } = await settled();
    expect(pairs).toEqual((await arrange(problem.value, [1, 5, 6], { seed })).solution.pairs);
    drawn.add(String(pairs));
  }
  expect(drawn.size).toBeGreaterThan(1);
});

test("someone who never answered loses a tie for the last place, whatever the seed", async () => {
  openProblem({
    levels: ["Yes", "Maybe", "No"],
    ratings: [
      [3, 3],
      [1, 3],
      [1, 3],
    ],
  });
  for (let seed = 1; seed <= 8; seed++) {
    setSeed(seed);
    expect((await settled()).pairs.map(([row]) => row)).toEqual([1, 2]);
  }
});

test("more places are ranked by what they gain, and not by demand", async () => {
  // Three want the first option, but have fair second choices. Of the two who want the second, one is left with a No.
  const ratings = [
    [1, 3, 2, 3],
    [1, 3, 2, 3],
    [1, 3, 2, 3],
    [3, 1, 3, 3],
    [3, 1, 3, 3],
  ];
  openProblem({ levels: ["Yes", "Maybe", "No"], ratings, columnLoad: [1, 1, 2, 1].map((max) => ({ max })) });
  let last;
  const basis = { ...(await settled()), pick: "safe", atLeast: undefined };
  await tryMorePlaces(basis, (trials) => (last = trials), new AbortController().signal);
  expect(last.gains).toEqual([
    { columns: [1], point: [3, 5, 5] },
    { columns: [0], point: [3, 4, 5] },
  ]);
});
