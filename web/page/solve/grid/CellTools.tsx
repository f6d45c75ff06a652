import { FORBIDDEN } from "../../../../wasm/levels";
import { isPinned } from "../../model/edit-cells";
import { pinToggle } from "../../model/edits";
import { runName } from "../../model/options";
import { edit, problem, source } from "../../state/work";
import { spokenNames } from "../../text/names";
import { Icon } from "../../ui/Icon";
import { askWhyNot } from "../assignment/show-view";
import { activeCell, activeLevel, activeRuns, gridTable, writeAtCursor } from "./active-cell";
import { GridKeys } from "./GridKeys";

/** What can be done to the grid's active cell, for those without a keyboard. */
export function CellTools() {
  const [table, level, runs] = [problem.value, activeLevel.value, activeRuns.value];
  const name = (["rows", "columns"] as const)
    .map((side, axis) => spokenNames(gridTable.value, source.value, side)[activeCell.value[axis]!])
    .join(" · ");
  return (
    <div class="cell-tools small">
      <div class="row">
        <strong class="clip" title={name}>
          {name}
        </strong>
        <select
          aria-label="Rating of this pair"
          value={level}
          onChange={({ currentTarget }) => writeAtCursor([[Number(currentTarget.value)]])}
        >
          {table.levels.map((levelName, index) => (
            <option key={index} value={index + 1}>
              {levelName}
            </option>
          ))}
          <option value={FORBIDDEN}>Forbidden</option>
        </select>
        {runs.map(({ run, pair }, index) => (
          <button
            key={index}
            class="button"
            aria-pressed={isPinned(table, pair)}
            disabled={level === FORBIDDEN && !isPinned(table, pair)}
            onClick={() => edit(pinToggle(table, pair))}
          >
            <Icon name="pin" /> {runs.length > 1 ? `Pin in ${runName(table, run)}` : "Pin"}
          </button>
        ))}
        <button class="button" onClick={() => askWhyNot(...runs[0]!.pair)}>
          Why not?
        </button>
      </div>
      <p class="muted">
        <GridKeys />
      </p>
    </div>
  );
}
