import { useRef } from "preact/hooks";
import { FORBIDDEN } from "../../../../wasm/levels";
import type { Pair } from "../../../../wasm/types";
import { levelOf, notALevel, readBlock } from "../../model/typed-levels";
import { announce } from "../../state/toast";
import { cursor } from "../../state/view";
import { problem } from "../../state/work";
import { messageOf } from "../../text/errors";
import { activeCell, activeLevel, gridTable, togglePinAtCursor, writeAtCursor } from "./active-cell";

/** Keys this close together spell one word or number. */
const TYPING_GAP_MS = 900;

function destination({ key, ctrlKey, metaKey, shiftKey }: KeyboardEvent, pageRows: number): Pair | undefined {
  const [row, column] = activeCell.value;
  const far = ctrlKey || metaKey;
  const step = far ? Infinity : 1;
  const moves: Record<string, Pair> = {
    ArrowUp: [row - step, column],
    ArrowDown: [row + step, column],
    ArrowLeft: [row, column - step],
    ArrowRight: [row, column + step],
    Enter: [shiftKey ? row - 1 : row + 1, column],
    PageUp: [row - pageRows, column],
    PageDown: [row + pageRows, column],
    Home: [far ? 0 : row, 0],
    End: [far ? Infinity : row, Infinity],
  };
  return moves[key];
}

/** The grid's keys and clipboard. A key takes effect at once, and the keys after it refine it. */
export function useGridInput(pageRows: number) {
  const typed = useRef({ text: "", at: 0, cell: activeCell.value });

  function type(key: string, sofar: string, at: number) {
    const { levels } = problem.value;
    const match = (text: string) => levelOf(text, levels, { partly: true });
    const begins = (text: string) => levels.some((name) => name.startsWith(text));
    // A digit that does not continue a number starts a new one.
    const text = /\d/.test(key) && match(sofar + key) === undefined ? key : sofar + key;
    typed.current = { text, at, cell: activeCell.value };
    const level = match(text);
    if (level === undefined) announce(notALevel(text, levels));
    // "-" forbids, unless it begins a negative rating.
    else if (level !== FORBIDDEN || !begins(text)) writeAtCursor([[level]]);
  }

  function onKeyDown(event: KeyboardEvent) {
    const { key, timeStamp } = event;
    const { text, at, cell } = typed.current;
    const sofar = cell === activeCell.value && timeStamp - at < TYPING_GAP_MS ? text : "";
    const continuesName = problem.value.levels.some((name) =>
      name.toLowerCase().startsWith(`${sofar.toLowerCase()} `),
    );
    const target = destination(event, pageRows);
    if (target) cursor.value = target;
    else if (event.ctrlKey || event.metaKey || event.altKey) return;
    else if (key === "Delete" || key === "Backspace") writeAtCursor([[problem.value.levels.length]]);
    else if (key === " " && !continuesName) {
      if (activeLevel.value === FORBIDDEN)
        announce("A forbidden pair cannot be pinned. Give it a level first.");
      else togglePinAtCursor();
    } else if (key.length === 1) type(key, sofar, timeStamp);
    else return;
    event.preventDefault();
  }

  return { onKeyDown };
}

export function pasteIntoGrid(text: string): void {
  try {
    writeAtCursor(readBlock(text, gridTable.value, activeCell.value));
  } catch (error) {
    announce(messageOf(error));
  }
}

export const activeCellText = (): string => problem.value.levels[activeLevel.value - 1] ?? "x";
