import { useMemo, useState } from "preact/hooks";
import { suitsLines } from "../../model/listed-choices";
import { problem } from "../../state/work";
import { CellTools } from "../grid/CellTools";
import { Grid } from "../grid/Grid";
import { ChoiceLines } from "./ChoiceLines";

/** A grid where most cells are rated, and a line for each person where few are. Ratings are edited in the grid. */
export function Wishes() {
  const isSparse = useMemo(() => suitsLines(problem.value), [problem.value]);
  // Someone who is at work in the grid keeps it, however sparse they make it.
  const [usesGrid, setUsesGrid] = useState(false);
  const toggle = isSparse && (
    <p class="small">
      <button class="link" onClick={() => setUsesGrid(!usesGrid)}>
        {usesGrid ? "Show a line each" : "Edit in a grid"}
      </button>
    </p>
  );
  return (
    <div
      class="wishes"
      onFocusIn={({ target }) => (target as Element).matches("[role=grid]") && setUsesGrid(true)}
    >
      {toggle}
      {isSparse && !usesGrid ? <ChoiceLines /> : <Grid />}
      {usesGrid && <CellTools />}
    </div>
  );
}
