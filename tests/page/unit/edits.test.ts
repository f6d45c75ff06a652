import { describe, expect, test } from "vitest";
import { randomFrom } from "../../../web/page/examples/made-up";
import { freshName } from "../../../web/page/model/edit-names";
import { loadsOf } from "../../../web/page/model/edit-rules";
import { ratingEdits, replay } from "../../../web/page/model/edits";
import { editsBetween } from "../../../web/page/model/edits-between";
import { back, begin, forward, record } from "../../../web/page/model/history";
import { PLAIN_SOURCE, withEdits, withPutBack, withReading } from "../../../web/page/model/work";
import { cells, table } from "./table";

const work = (rules = {}, source = {}) => ({
  title: "",
  problem: table(rules),
  source: { ...PLAIN_SOURCE, ...source },
  edits: [],
  inputs: { files: [], settings: {}, notices: [] },
});
const after = (edits, rules = {}) => withEdits(work(rules), edits).problem;
const places = ({ problem }) => loadsOf(problem, "columns").map(({ max }) => max);
const pin = (row, column) => ({ kind: "pin", row, column });
const takeOut = (name, had) => ({ kind: "take-out", side: "columns", name, had });

describe("cells", () => {
  test("an edit copies only the rows that it changes", () => {
    const before = work();
    const { problem } = withEdits(before, ratingEdits(before.problem, [1, 1], [[2, 2]]));
    expect(cells(problem)[1]).toEqual([3, 2, 2]);
    expect(cells(before.problem)[1]).toEqual([3, 0, 1]);
    expect(problem.ratings[0]).toBe(before.problem.ratings[0]);
    expect(withEdits(before, ratingEdits(before.problem, [0, 0], [[1, 2]]))).toBe(before);
  });

  test("forbidding a pair removes its pin", () => {
    expect(after([pin("A", "Art"), pin("B", "Chess"), ...ratingEdits(table(), [0, 0], [[0]])]).pins).toEqual([
      [1, 2],
    ]);
  });

  test("a second pin replaces the first only for someone who takes one option", () => {
    const pins = [pin("A", "Art"), pin("A", "Band")];
    expect(after(pins).pins).toEqual([[0, 1]]);
    expect(after(pins, { rowLoad: { max: 2 } }).pins).toHaveLength(2);
  });
});

describe("names", () => {
  test("a new column has a fresh name, the worst level, a load and blank details", () => {
    const before = work(
      { columns: ["a", "b", "Option 4"], columnLoad: [{}, {}, { max: 5 }] },
      { columnDetails: [{ heading: "Room", values: ["1", "2", "3"] }] },
    );
    const name = freshName("Option", before.problem.columns);
    const { problem, source } = withEdits(before, [{ kind: "add", side: "columns", name }]);
    expect(problem.columns[3]).toBe("Option 5");
    expect(cells(problem)[1]).toEqual([3, 0, 1, 3]);
    expect(loadsOf(problem, "columns")[3]).toEqual({ min: 0, max: 5 });
    expect(source.columnDetails[0].values).toEqual(["1", "2", "3", ""]);
  });

  test("an option that takes another's name merges into it, with the better rating and its pins", () => {
    const rules = {
      pins: [[0, 0]],
      columnLoad: [{ max: 1 }, { max: 2 }, { max: 3 }],
      groups: [{ name: "G", columns: [0, 2], max: 1 }],
    };
    const merged = after([{ kind: "rename", side: "columns", name: "Art", to: "Band" }], rules);
    expect(cells(merged)).toEqual([
      [1, 3],
      [3, 1],
    ]);
    expect(merged).toMatchObject({
      columns: ["Band", "Chess"],
      pins: [[0, 0]],
      columnLoad: [{ max: 2 }, { max: 3 }],
      groups: [{ columns: [1] }],
    });
  });

  test("a person who takes another's name gives way to their answers, if they gave any", () => {
    const merge = (name, to) => ({ kind: "rename", side: "rows", name, to });
    expect(cells(after([merge("A", "B")]))).toEqual([[3, 0, 1]]);
    expect(cells(after([{ kind: "add", side: "rows", name: "C" }, merge("A", "C")]))[1]).toEqual([1, 2, 3]);
  });
});

describe("levels", () => {
  test("swapping keeps each cell's word, and forbidden pairs", () => {
    const swapped = after([{ kind: "swap-levels", name: "Yes", other: "Maybe" }]);
    expect(swapped.levels).toEqual(["Maybe", "Yes", "No"]);
    expect(cells(swapped)).toEqual([
      [2, 1, 3],
      [3, 0, 2],
    ]);
  });

  test("merging closes the gap", () => {
    const merged = after([{ kind: "merge-levels", name: "Yes", other: "Maybe" }]);
    expect(merged.levels).toEqual(["Yes or Maybe", "No"]);
    expect(cells(merged)).toEqual([
      [1, 1, 2],
      [2, 0, 1],
    ]);
  });
});

describe("rules", () => {
  test("the other bound gives way to the one typed", () => {
    const load = (change) => ({ kind: "load", side: "rows", name: "A", load: change });
    expect(loadsOf(after([load({ min: 3 })]), "rows")[0]).toEqual({ min: 3, max: 3 });
    expect(loadsOf(after([load({ min: 3 }), load({ max: 2 })]), "rows")[0]).toEqual({ min: 2, max: 2 });
  });

  test("what is taken out loses its pins, stays out, and comes back with the load for all", () => {
    const out = withEdits(work({ pins: [[0, 1]] }), [
      takeOut("Band", { min: 0, max: 1 }),
      { kind: "every-load", side: "columns", load: { max: 4 } },
    ]);
    expect([out.problem.pins, places(out)]).toEqual([[], [4, 0, 4]]);
    expect(places(withPutBack(out, "columns", 1))).toEqual([4, 4, 4]);
  });

  test("what is put back has its own load again, and that of a later file", () => {
    const columnLoad = [{ max: 2 }, { max: 7 }, { max: 3 }];
    const rename = { kind: "rename", side: "columns", name: "Band", to: "Music" };
    const restored = withPutBack(
      withEdits(work({ columnLoad }), [takeOut("Band", { min: 0, max: 7 }), rename]),
      "columns",
      1,
    );
    expect(places(restored)).toEqual([2, 7, 3]);
    expect(places(withReading(restored, work({ columnLoad: { max: 9 } }), restored.edits))).toEqual([
      9, 9, 9,
    ]);
  });

  test("a column is in one group at most", () => {
    const edits = ["G", "H"].flatMap((name) => [
      { kind: "add-group", name },
      { kind: "join-group", column: "Chess", group: name },
    ]);
    expect(after(edits).groups.map(({ columns }) => columns)).toEqual([[], [2]]);
  });
});

describe("another reading", () => {
  const edited = withEdits(work(), [pin("A", "Art")]);
  const again = (read) => withReading(edited, read, edited.edits);

  test("gets the edits by name", () => {
    expect(again(work({ rows: ["B", "A"] })).problem.pins).toEqual([[1, 0]]);
  });

  test("finds a name that became a detail, or that was merged", () => {
    const rowDetails = [{ heading: "Name", values: ["B", "A"] }];
    expect(again(work({ rows: ["1", "2"] }, { rowDetails })).problem.pins).toEqual([[1, 0]]);
    const merged = work({ columns: ["Band", "Arts", "Chess"] });
    merged.inputs.settings = { same: ["Art=Arts"] };
    expect(again(merged).problem.pins).toEqual([[0, 1]]);
  });

  test("keeps an edit that it has no use for", () => {
    const lacking = again(work({ rows: ["X", "Y"] }));
    expect([lacking.problem.pins, lacking.inputs.waiting]).toEqual([undefined, 1]);
    expect(withReading(lacking, work(), lacking.edits).problem.pins).toEqual([[0, 0]]);
  });
});

test("the edits between a reading and a table turn the one into the other", () => {
  const random = randomFrom(3);
  const pick = (items) => items[Math.floor(random() * items.length)];
  const draw = ({ rows, columns, levels }, step) =>
    pick([
      { kind: "rate", row: pick(rows), columns: [pick(columns)], levels: [pick([...levels, null])] },
      pin(pick(rows), pick(columns)),
      { kind: "add", side: pick(["rows", "columns"]), name: `New ${step}` },
      { kind: "rename", side: "columns", name: pick(columns), to: `Renamed ${step}` },
      { kind: "load", side: "columns", name: pick(columns), load: { max: pick([0, 2, 3]) } },
      { kind: "rename-level", name: pick(levels), to: `Level ${step}` },
      { kind: "swap-levels", name: levels[0], other: levels.at(-1) },
      { kind: "add-level", name: `Added ${step}` },
      ...(levels.length > 1 ? [{ kind: "merge-levels", name: levels[0], other: levels[1] }] : []),
    ]);
  const essence = (problem) => ({
    ...problem,
    ratings: cells(problem),
    pins: (problem.pins ?? []).toSorted(),
    columnLoad: loadsOf(problem, "columns"),
  });
  for (let round = 0; round < 300; round++) {
    let edited = work();
    for (let step = 0; step < 6; step++) edited = withEdits(edited, [draw(edited.problem, step)]);
    const { problem } = replay(work(), editsBetween(work(), edited.problem));
    expect(essence(problem), JSON.stringify(edited.edits)).toEqual(essence(edited.problem));
  }
});

test("history goes back and forward, and a new step ends the future", () => {
  const undone = back(record(record(begin("a"), "b"), "c"));
  expect(undone.present).toBe("b");
  expect(forward(undone).present).toBe("c");
  expect(record(undone, "d")).toEqual({ past: ["a", "b"], present: "d", future: [] });
  expect(back(back(undone)).present).toBe("a");
});

describe("putting back", () => {
  const unequal = (...most) => work({ columnLoad: most.map((max) => ({ max })) });

  test("restores places that were typed down to none", () => {
    const out = withEdits(unequal(4, 9, 6), [
      { kind: "load", side: "columns", name: "Band", load: { max: 0 } },
    ]);
    expect(places(withPutBack(out, "columns", 1))).toEqual([4, 9, 6]);
  });

  test("gives an option that came with none as many as the others have", () => {
    expect(places(withPutBack(unequal(4, 0, 6), "columns", 1))).toEqual([4, 6, 6]);
  });
});
