/** Spreads the core's trace over the lines of the pseudocode, and puts each in words. */
import type { Trace, TraceStep } from "../../../../wasm/functions/paper-lessons";
import type { Pair, Solution } from "../../../../wasm/types";
import { counted } from "../../text/format";
import { hasPair, pairLabel, vector, verticesOf } from "../parts/notation";

/** One moment of a run. U, V and M are the algorithm's variables. */
export interface Frame {
  /** By the paper's numbering. */
  line: string;
  words: string;
  /** The pairs whose arcs point from right to left. */
  reversed: Pair[];
  path: Pair[];
  U: Pair[];
  V: Pair[];
  /** Cumulative vectors. */
  M: number[][];
  /** What the matrix shows. */
  ringed: { title: string; pairs: Pair[] };
  /** The vector of M that the paper's own line 13 is sure to lose. */
  lost?: number[];
}

/** The place of that line's frame, counted from the end of any run. */
export const LINE_13 = -2;

function describePath({ path, cost }: TraceStep): string {
  const stops = path.filter((_, place) => place % 2 === 0).flat();
  return `A shortest path is ${verticesOf(stops).join(" → ")}. It costs ${cost}.`;
}

function describeSwap({ path }: TraceStep): string {
  const leaving = (path.length - 1) / 2;
  if (leaving === 0) return "U remembers the matching. The path’s one pair joins V.";
  return `U remembers the matching. V gains ${leaving + 1} pairs along the path, and gives up ${leaving}.`;
}

function describeCost({ cost }: TraceStep): string {
  if (cost > 1) return `Cost ${cost}: V is larger, but has lost ${counted(cost - 1, "pair")} at level 1.`;
  return `Cost ${cost}: V has ${cost === 0 ? "one more pair" : "as many pairs"} at level 1, and is larger, so it beats U.`;
}

function describeCompletion(name: string, matching: Pair[], { pairs, cumulative }: Solution): string {
  const added = pairs.filter(([row, column]) => !hasPair(matching, row, column));
  const adds =
    added.length > 3 ? counted(added.length, "pair") : added.map(pairLabel).join(", ") || "nothing";
  return `complete(${name}) adds ${adds}, and gives ${vector(cumulative)}.`;
}

const ringV = (pairs: Pair[]) => ({ title: "Ratings, V ringed", pairs });

export function framesOf({ steps, last }: Trace): Frame[] {
  const words = "Pairs at levels 1 and 2 become arcs, at a cost of 0 and 1. Level 3 is left out.";
  const frames: Frame[] = [
    { line: "1–2", words, reversed: [], path: [], U: [], V: [], M: [], ringed: ringV([]) },
  ];
  const now = () => frames.at(-1)!;
  const then = (line: string, words: string, changes?: Partial<Frame>) =>
    frames.push({ ...now(), line, words, ...changes });
  const keep = (name: "U" | "V", { pairs, cumulative }: Solution) => ({
    M: [...now().M, cumulative],
    ringed: { title: `complete(${name})`, pairs },
  });

  for (const step of steps) {
    const ringed = ringV(step.matching);
    then("4", describePath(step), { path: step.path });
    then("5–7", describeSwap(step), { U: now().V, V: step.matching, ringed });
    then("8", describeCost(step));
    if (step.kept) {
      then("9", `${describeCompletion("U", now().U, step.kept)} That is on the front.`, keep("U", step.kept));
    }
    then("11", "The path’s arcs turn round and their costs change sign, so a later path can undo them.", {
      reversed: step.matching,
      path: [],
      ringed,
    });
  }
  then("3", "No path leads from s to e: V is as large as a matching on levels 1 and 2 can be.");

  // After a cheap last path, U might happen to be completed as well as V is. After a dear one, it cannot.
  const repeated = steps.at(-1)?.kept;
  const misprint = repeated
    ? `The paper prints U, which repeats ${vector(repeated.cumulative)} and loses this solution.`
    : "The paper prints U here, which can miss it.";
  then("13", `${describeCompletion("V", now().V, last)} ${misprint}`, {
    ...keep("V", last),
    lost: repeated && last.cumulative,
  });
  then("14", `The front has ${counted(now().M.length, "solution")}.`);
  return frames;
}
