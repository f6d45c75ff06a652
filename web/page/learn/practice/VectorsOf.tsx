import type { Comparison } from "../../../../wasm/functions/paper-lessons";
import { LevelTable } from "../parts/LevelTable";

/** The cumulative vectors of Q and R, in the paper's notation. */
export function VectorsOf({ comparison: { first, second } }: { comparison: Comparison }) {
  return (
    <LevelTable
      rows={[
        { name: "Cum(Q)", counts: first.cumulative },
        { name: "Cum(R)", counts: second.cumulative },
      ]}
    />
  );
}
