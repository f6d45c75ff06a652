/** The table in the grid, and the cell at its cursor. */
import { computed } from "@preact/signals";
import type { Pair } from "../../../../wasm/types";
import { optionAt, scheduleOf } from "../../../tables/sessions/schedule";
import { isPinned } from "../../model/edit-cells";
import { pinToggle, ratingEdits } from "../../model/edits";
import { optionTableOf } from "../../model/option-table";
import { decided } from "../../state/assignment";
import { cursor } from "../../state/view";
import { edit, problem } from "../../state/work";

export const gridTable = computed(() => optionTableOf(problem.value));

/** Kept inside a table that may have shrunk. */
export const activeCell = computed((): Pair => {
  const { rows, columns } = gridTable.value;
  const within = (index: number, names: string[]) => Math.max(0, Math.min(index, names.length - 1));
  return [within(cursor.value[0], rows), within(cursor.value[1], columns)];
});

export const activeLevel = computed(
  () => gridTable.value.ratings[activeCell.value[0]]![activeCell.value[1]]!,
);

/** The times at which the active cell's option runs, each with the pair that is, or would be, pinned for it. */
export const activeRuns = computed(() => {
  const [table, [row, column]] = [problem.value, activeCell.value];
  const own = gridTable.value.sessions[column]!;
  const { runs } = optionAt(scheduleOf(table), own[0]!);
  return runs
    .filter((run) => run.some((session) => own.includes(session)))
    .map((run) => ({
      run,
      pair: [
        row,
        run.find((session) => isPinned(table, [row, session])) ??
          run.find((session) => own.includes(session))!,
      ] as Pair,
    }));
});

export const writeAtCursor = (block: number[][]) =>
  edit(...ratingEdits(gridTable.value, activeCell.value, block));

/** Of several runs, the one that is pinned, or else the one that the person has, or else the first. */
export function togglePinAtCursor(): void {
  const pairs = activeRuns.value.map(({ pair }) => pair);
  const isAssigned = (pair: Pair) => decided.value?.pairs.some((other) => String(other) === String(pair));
  const pair = pairs.find((own) => isPinned(problem.value, own)) ?? pairs.find(isAssigned) ?? pairs[0]!;
  edit(pinToggle(problem.value, pair));
}
