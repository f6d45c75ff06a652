import { useLayoutEffect, useMemo } from "preact/hooks";
import type { Pair } from "../../../../wasm/types";
import { isOut } from "../../model/edit-rules";
import { runName } from "../../model/options";
import { levelStyle } from "../../palette";
import { decided } from "../../state/assignment";
import { cursor } from "../../state/view";
import { problem, source } from "../../state/work";
import { Icon } from "../../ui/Icon";
import { indicesInView, offsetShowing, useViewport } from "../../ui/useViewport";
import { activeCell, gridTable } from "./active-cell";
import { GridKeys } from "./GridKeys";
import { layOut, ROW_HEIGHT } from "./layout";
import { Legend } from "./Legend";
import { useGridInput } from "./useGridInput";
import "./grid.css";

function usePairSet(pairs: Pair[] | undefined): Set<string> {
  return useMemo(() => new Set(pairs?.map(String)), [pairs]);
}

const classes = (names: Record<string, boolean>) =>
  Object.keys(names)
    .filter((name) => names[name])
    .join(" ");

/** The editable table. Only the cells in view exist, so its size costs nothing. */
export function Grid() {
  const table = problem.value;
  const { rows, columns, levels, ratings, sessions, headings } = gridTable.value;
  const [activeRow, activeColumn] = activeCell.value;
  const { ref, width, height, left, top, onScroll } = useViewport();
  const { nameWidth, cellWidth, headHeight, upright, shortOptions, marks } = useMemo(
    () => layOut(gridTable.value, width),
    [table, width],
  );

  const assigned = usePairSet(decided.value?.pairs);
  const pinned = usePairSet(table.pins);
  const { onKeyDown } = useGridInput(Math.floor((height - headHeight) / ROW_HEIGHT));

  useLayoutEffect(() => {
    const view = ref.current!;
    view.scrollTop = offsetShowing(activeRow, ROW_HEIGHT, view.scrollTop, view.clientHeight - headHeight);
    view.scrollLeft = offsetShowing(activeColumn, cellWidth, view.scrollLeft, view.clientWidth - nameWidth);
  }, [activeRow, activeColumn]);

  const shownRows = indicesInView(top, height - headHeight, ROW_HEIGHT, rows.length, activeRow);
  const shownColumns = indicesInView(left, width - nameWidth, cellWidth, columns.length, activeColumn);
  const leftOf = (column: number) => `${nameWidth + column * cellWidth}px`;

  const isColumnOut = (column: number) => sessions[column]!.every((own) => isOut(table, "columns", own));

  function cell(row: number, column: number) {
    const level = ratings[row]![column]!;
    const among = (pairs: Set<string>) => sessions[column]!.filter((own) => pairs.has(`${row},${own}`));
    const [isAssigned, isPinned] = [among(assigned).length > 0, among(pinned).length > 0];
    const when = table.slots && runName(table, among(assigned));
    const isActive = row === activeRow && column === activeColumn;
    const label = [levels[level - 1] ?? "Forbidden", isPinned && "pinned", isAssigned && "assigned", when];
    return (
      <div
        key={column}
        id={`cell-${row}-${column}`}
        role="gridcell"
        aria-colindex={column + 2}
        aria-selected={isActive}
        title={when}
        aria-label={label.filter(Boolean).join(", ")}
        class={classes({
          assigned: isAssigned,
          forbidden: level === 0,
          out: isOut(table, "rows", row) || isColumnOut(column),
        })}
        style={{ left: leftOf(column), ...(level > 0 && levelStyle(level, levels.length)) }}
        onClick={() => (cursor.value = [row, column])}
      >
        {isPinned && <Icon name="pin" />}
        {marks[level - 1] ?? "×"}
      </div>
    );
  }

  return (
    <>
      <div
        ref={ref}
        class="grid"
        role="grid"
        tabIndex={0}
        aria-label="Ratings"
        aria-describedby="grid-keys"
        aria-rowcount={rows.length + 1}
        aria-colcount={columns.length + 1}
        aria-activedescendant={`cell-${activeRow}-${activeColumn}`}
        style={{
          "--name-width": `${nameWidth}px`,
          "--cell-width": `${cellWidth}px`,
          "--head-height": `${headHeight}px`,
          "--row-height": `${ROW_HEIGHT}px`,
          "--content-height": `${headHeight + rows.length * ROW_HEIGHT}px`,
        }}
        onScroll={onScroll}
        onKeyDown={onKeyDown}
      >
        <div role="rowgroup" style={{ width: leftOf(columns.length) }}>
          <div role="row" aria-rowindex={1} class={classes({ head: true, upright })}>
            <div role="columnheader" aria-colindex={1} class="name">
              <span class="visually-hidden">{source.value.rowNoun.one}</span>
            </div>
            {shownColumns.map((column) => (
              <div
                key={column}
                role="columnheader"
                aria-colindex={column + 2}
                aria-label={columns[column]}
                title={columns[column]}
                class={classes({ active: column === activeColumn, out: isColumnOut(column) })}
                style={{ left: leftOf(column) }}
              >
                <span class="clip">{shortOptions[column]}</span>
                {headings[column]!.slot && <small class="clip">{headings[column]!.slot}</small>}
              </div>
            ))}
          </div>
          {shownRows.map((row) => (
            <div
              key={row}
              role="row"
              aria-rowindex={row + 2}
              style={{ top: `${headHeight + row * ROW_HEIGHT}px` }}
            >
              <div
                role="rowheader"
                aria-colindex={1}
                title={rows[row]}
                class={classes({ name: true, active: row === activeRow, out: isOut(table, "rows", row) })}
              >
                <span class="clip">{rows[row]}</span>
              </div>
              {shownColumns.map((column) => cell(row, column))}
            </div>
          ))}
        </div>
      </div>
      <p id="grid-keys" hidden>
        <GridKeys />
      </p>
      <Legend levels={levels} marks={marks} />
    </>
  );
}
