import type { Problem } from "../../wasm/types";
import { PLAIN_SOURCE, toTable } from "./model/work";
import { navigate } from "./route";
import { open } from "./state/opening";

/** Shows a problem in the Solve tab, with any limits. What was open there stays under "Your work". */
export function openInSolve(problem: Problem, title: string, atLeast?: number[]): void {
  const work = { title, problem: toTable(problem), source: PLAIN_SOURCE, edits: [] };
  open(work, { decision: { atLeast }, isSample: true });
  navigate("solve");
}
