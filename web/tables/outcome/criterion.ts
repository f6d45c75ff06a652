import type { Criterion } from "../../../wasm/types";
import type { PickName } from "../types";

/** What `best` is asked for to find a named solution. The best average rank is that of evenly spaced scores. */
export function criterionOf(name: PickName, levels: string[]): Criterion {
  if (name !== "average") return { kind: name };
  return { kind: "scores", scores: levels.map((_, index) => levels.length - index) };
}
