import { FORBIDDEN, isPinned } from "../../model/edit-cells";
import { pinToggle, ratingEdits } from "../../model/edits";
import { activeCell } from "../../state/view";
import { edit, problem, source } from "../../state/work";
import { spokenNames } from "../../text/names";
import { Icon } from "../../ui/Icon";
import { askWhyNot } from "../assignment/show-view";

/** What can be done to the grid's active cell, for those without a keyboard. */
export function CellTools() {
  const table = problem.value;
  const pair = activeCell.value;
  const level = table.ratings[pair[0]]?.[pair[1]];
  if (level === undefined) return null;
  const name = (["rows", "columns"] as const)
    .map((side, axis) => spokenNames(table, source.value, side)[pair[axis]!])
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
          onChange={({ currentTarget }) => edit(...ratingEdits(table, pair, [[Number(currentTarget.value)]]))}
        >
          {table.levels.map((levelName, index) => (
            <option key={index} value={index + 1}>
              {levelName}
            </option>
          ))}
          <option value={FORBIDDEN}>Forbidden</option>
        </select>
        <button
          class="button"
          aria-pressed={isPinned(table, pair)}
          disabled={level === FORBIDDEN && !isPinned(table, pair)}
          onClick={() => edit(pinToggle(table, pair))}
        >
          <Icon name="pin" /> Pin
        </button>
        <button class="button" onClick={() => askWhyNot(...pair)}>
          Why not?
        </button>
      </div>
      <p id="grid-keys" class="muted">
        In the table: type a rating, <kbd>x</kbd> to forbid, <kbd>Space</kbd> to pin, or paste a block.
      </p>
    </div>
  );
}
