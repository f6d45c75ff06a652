/** Results as lines of text. */
import { columnName } from "../../wasm/wording/names";
import { joined } from "../../wasm/wording/phrases";
import type { AllocationCheck, Problem, Result, Solution } from "../../wasm/types";
import { assignmentCells, type Decided, type View } from "../tables/export/assignment";
import type { Cells } from "../tables/export/csv";
import type { Reading } from "../tables/types";
import { number, counted, PEOPLE } from "../tables/common/wording";
import { scheduleOf } from "../tables/sessions/schedule";

const SOLUTIONS = { one: "solution", many: "solutions" };
const SLOTS = { one: "slot", many: "slots" };
const PLACES = { one: "announced place", many: "announced places" };

/** A column with numbers is set to the right, and any other to the left. */
function table(cells: Cells): string[] {
  const widths: number[] = [];
  const hasNumbers: boolean[] = [];
  for (const row of cells) {
    row.forEach((cell, column) => {
      widths[column] = Math.max(widths[column] ?? 0, String(cell).length);
      if (typeof cell === "number") hasNumbers[column] = true;
    });
  }
  const padded = (cell: string | number, column: number): string =>
    hasNumbers[column] ? String(cell).padStart(widths[column]!) : String(cell).padEnd(widths[column]!);
  return cells.map((row) => row.map(padded).join("  ").trimEnd());
}

function statusLine({ status, solutions }: Result): string {
  if (status === "infeasible") return "No assignment keeps all the rules.";
  if (status === "partial") {
    return (
      `${counted(solutions.length, SOLUTIONS)} found; the search stopped early, so there may be more. ` +
      "Raise --time-limit, or narrow the search with --at-least."
    );
  }
  if (solutions.length === 0) return "No assignment reaches the counts of --at-least.";
  return `${counted(solutions.length, SOLUTIONS)}; the list is complete.`;
}

/** Whether the list is complete, and why it is empty or leaves people short. */
export function outcomeLines(result: Result): string[] {
  const { summary, bottlenecks = [] } = result.explanation ?? {};
  const reasons = bottlenecks.map(({ message, remedy }) => `- ${message} ${remedy}`);
  return [...new Set([statusLine(result), ...(summary ? [summary] : [])]), ...reasons];
}

export function frontLines({ problem, source }: Reading, result: Result, seed: number): string[] {
  const { options, slots } = scheduleOf(problem);
  const when = slots.length > 0 ? ` in ${counted(slots.length, SLOTS)}` : "";
  const size = `${counted(problem.ratings.length, source.rowNoun)}, ${counted(options.length, source.columnNoun)}${when}`;
  const { solutions, bestPossible } = result;
  const counts = table([
    ["Solution", ...problem.levels],
    ...solutions.map((solution, index) => [index + 1, ...solution.counts]),
  ]);
  const isWorthShowing =
    bestPossible && result.status !== "infeasible" && (result.status === "partial" || solutions.length === 0);
  return [
    `${size}, seed ${seed}.`,
    ...outcomeLines(result),
    ...(solutions.length > 0 ? ["", ...counts] : []),
    ...(isWorthShowing ? ["", `The most possible at each level or better: ${bestPossible.join(", ")}.`] : []),
  ];
}

export function chosenLine({ solutions }: Result, { counts }: Solution): string {
  const number = 1 + solutions.findIndex((solution) => String(solution.counts) === String(counts));
  return `Chosen: ${number > 0 ? `solution ${number}` : `an assignment with the counts ${counts.join(", ")}`}.`;
}

/** An option that closes in only some of its slots is named with those. */
function closedLines({ problem, solution }: Decided): string[] {
  const [optional, taken] = [new Set(problem.optional), new Set(solution.pairs.map(([, column]) => column))];
  const closed = scheduleOf(problem).options.flatMap(({ name, columns }) => {
    const own = columns.filter((column) => optional.has(column) && !taken.has(column));
    return own.length === columns.length ? [name] : own.map((column) => columnName(problem, column));
  });
  return closed.length > 0 ? [`Closed: ${joined(closed)}.`] : [];
}

function moveLines({ problem: { keep }, solution, source }: Decided): string[] {
  if (!keep) return [];
  const has = new Set(solution.pairs.map(String));
  const dropped = keep.pairs.filter((pair) => !has.has(String(pair)));
  const movers = counted(new Set(dropped.map(([row]) => row)).size, (source ?? PEOPLE).rowNoun);
  return [
    `Moves: ${number(dropped.length)} of ${counted(keep.pairs.length, PLACES)}${dropped.length > 0 ? `, for ${movers}` : ""}.`,
  ];
}

/** The options that the chosen assignment closes, and what it changes of an announced one. */
export const changeLines = (decided: Decided): string[] => [...closedLines(decided), ...moveLines(decided)];

export const assignmentLines = (decided: Decided, view: View): string[] =>
  table(assignmentCells(decided, view));

const VERDICTS = {
  broken: "The allocation breaks the rules:",
  "on-front": "The allocation keeps the rules, and no other beats it.",
  beaten: "The allocation keeps the rules, but another beats it.",
  unknown: "The allocation keeps the rules. Time ran out before it was known whether another beats it.",
};

export function checkLines(
  { levels }: Problem,
  { verdict, broken, counts, better }: AllocationCheck,
): string[] {
  return [
    VERDICTS[verdict],
    ...broken.map(({ message }) => `- ${message}`),
    "",
    ...table([["", ...levels], ["Yours", ...counts], ...(better ? [["Better", ...better.counts]] : [])]),
  ];
}
