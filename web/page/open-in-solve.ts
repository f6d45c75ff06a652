import type { Problem } from "../../wasm/types";
import { PLAIN_SOURCE, toTable } from "./model/work";
import { navigate } from "./route";
import { open } from "./state/opening";

/** Shows a problem in the Solve tab. What was open there stays under "Your work". */
export function openInSolve(problem: Problem, title: string): void {
  open({ title, problem: toTable(problem), source: PLAIN_SOURCE, edits: [] }, { isSample: true });
  navigate("solve");
}
