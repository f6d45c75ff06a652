import { describe, expect, test } from "vitest";
import { exponential, folderWith } from "./support";

const DILEMMA = "Name,Art,Band\nA,1,2\nB,2,3";

describe("files", () => {
  test("a write that fails leaves the project that was there, and nothing beside it", () => {
    const folder = folderWith({ "a.txt": exponential(100) });
    folder.run("a.txt --max-solutions 1 --save p.json");
    const before = folder.read("p.json");
    const { status, stderr } = folder.shell(
      "ulimit -f 8; oa p.json --max-solutions 1 --seed 5 --save p.json",
    );
    expect([status, stderr]).toEqual([2, expect.stringContaining("Cannot write p.json")]);
    expect([folder.read("p.json"), folder.names()]).toEqual([before, ["a.txt", "p.json"]]);
  });

  test("a file keeps its mode and its link, and a pipe is written as it is", () => {
    const folder = folderWith({ "a.csv": DILEMMA, "private.csv": "" });
    const { stdout } = folder.shell(
      "chmod 600 private.csv; ln -s private.csv link.csv; oa a.csv --pick 1 --out link.csv --save /dev/stdout | cat; ls -l",
    );
    expect(folder.read("private.csv")).toContain("A,Art");
    for (const part of ["-rw-------", "link.csv -> private.csv", '"ordinal-assign project"'])
      expect(stdout).toContain(part);
  });

  test.each([
    ["--out nowhere/a.csv", "Cannot write nowhere/a.csv: there is no such file or folder"],
    ["--save .", "Cannot write .: it is a folder"],
    ["--out b.csv --front ./b.csv", "--out and --front would both write"],
  ])("%s is refused before the search", (flags, message) => {
    const folder = folderWith({ "a.txt": exponential(100) });
    const { status, stderr } = folder.run(`a.txt --time-limit none --pick 1 ${flags}`);
    expect([status, stderr, folder.names()]).toEqual([2, expect.stringContaining(message), ["a.txt"]]);
  });

  test("--check says that it writes nothing", () => {
    const { status, stderr } = folderWith({ "a.csv": DILEMMA, "own.csv": "A,Art\nB,Band" }).run(
      "a.csv --check own.csv --save p.json",
    );
    expect([status, stderr]).toEqual([0, expect.stringContaining("--save is ignored")]);
  });

  test("an address that begins with a plus goes to HotCRP as it is, and comes back", () => {
    const bids = ["+a", "b", "=c"].map((who) => `1,Title,Reviewer,${who},${who}@example.org,1`);
    const folder = folderWith({ "a.csv": ["paper,title,first,last,email,preference", ...bids].join("\n") });
    folder.run("a.csv --upload up.csv");
    expect(folder.read("up.csv")).toContain("1,primary,+a@example.org");
    expect(folder.read("up.csv")).toContain("'=c@example.org");
    expect(folder.run("a.csv --check up.csv")).toMatchObject({
      status: 0,
      stdout: expect.stringContaining("keeps the rules"),
    });
  });
});

describe("with nobody reading the output", () => {
  const closed = (flags) => `oa a.csv ${flags} 2>&1 | true; exit \${PIPESTATUS[0]}`;

  test("files are still written", () => {
    const folder = folderWith({ "a.csv": DILEMMA });
    expect(folder.shell(closed("--pick 1 --out b.csv")).status).toBe(0);
    expect(folder.read("b.csv")).toContain("A,Art");
  });

  test("an infeasible problem still exits with 1", () => {
    expect(folderWith({ "a.csv": DILEMMA }).shell(closed("--capacity 2-2")).status).toBe(1);
  });
});

describe("long lists", () => {
  test("a named pick does not wait for a list that would never end", () => {
    const { status, stdout, stderr } = folderWith({ "a.txt": exponential(100) }).run(
      "a.txt --pick generous --by summary",
    );
    expect([status, stdout]).toEqual([0, expect.stringContaining("the search stopped early")]);
    expect(stderr).not.toContain("It stops at 60 s");
  });

  test("--no-pairs keeps only the pairs of the chosen solution", () => {
    const { result, chosen } = JSON.parse(
      folderWith({ "a.csv": DILEMMA }).run("a.csv --json --no-pairs --pick 1").stdout,
    );
    expect(result.solutions[0]).toEqual({ counts: [1, 0, 1], cumulative: [1, 1, 2], proved: true });
    expect(chosen.pairs).toHaveLength(2);
  });

  test("a huge output is announced, with the flag that avoids it", () => {
    const dilemmas = exponential(20)
      .split("\n")
      .map((row) => [...row.split(" ").map(Number), 0]);
    const crowd = Array(12_000).fill([...Array(20).fill(0), 1]);
    const problem = {
      levels: Array.from({ length: 12 }, (_, level) => `L${level}`),
      ratings: [...dilemmas, ...crowd],
      columnLoad: [...Array(20).fill({ max: 1 }), { max: crowd.length }],
    };
    const { stderr } = folderWith({ "a.json": JSON.stringify(problem) }).shell(
      "oa a.json --json | head -c 10",
    );
    expect(stderr).toMatch(/The output will be about 1\d\d MB.*--no-pairs/);
  });
});
