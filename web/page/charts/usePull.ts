import { useEffect, useRef, useState } from "preact/hooks";
import { dragHandlers } from "./drag";
import type { FrontChartProps, Pull } from "./types";

/** Each request cancels the last, so a hand that never rests must leave time for an answer. */
const STEP_MS = 150;

/** Dragging the chosen line up one axis. `pull` is where the hand is, which the line then follows. */
export function usePull({ chosen, controls }: FrontChartProps) {
  const [pull, setPull] = useState<Pull>();
  const drag = useRef<{ latest?: Pull; sent?: number; timer?: ReturnType<typeof setInterval> }>({}).current;

  function send() {
    const { latest, sent } = drag;
    if (latest && latest.count !== sent) controls?.onPull(latest);
    drag.sent = latest?.count;
  }

  function release() {
    clearInterval(drag.timer);
    drag.latest = undefined;
    setPull(undefined);
    controls?.onDragging(false);
  }
  useEffect(() => release, []);

  function moveTo(count: number) {
    if (!drag.latest) return;
    drag.latest = { ...drag.latest, count: Math.max(count, drag.latest.from[drag.latest.level]!) };
    setPull(drag.latest);
  }

  const pullHandlers = (level: number, countAt: (pointer: DOMPoint) => number) =>
    dragHandlers({
      onStart() {
        if (!chosen) return;
        drag.sent = chosen[level];
        drag.latest = { from: chosen, level, count: chosen[level]!, gesture: {} };
        drag.timer = setInterval(send, STEP_MS);
        controls?.onDragging(true);
      },
      onMove: (pointer) => moveTo(countAt(pointer)),
      onEnd() {
        send();
        release();
      },
    });

  return { pull, pullHandlers };
}
