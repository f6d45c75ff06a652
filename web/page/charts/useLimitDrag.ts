import { useState } from "preact/hooks";
import { dragHandlers } from "./drag";
import type { FrontChartProps } from "./types";

/** Shows a limit while it is dragged, and reports it on release, since each report starts a search. */
export function useLimitDrag({ atLeast, controls }: FrontChartProps) {
  const [dragged, setDragged] = useState<{ level: number; count: number }>();

  const limitAt = (level: number) => (dragged?.level === level ? dragged.count : (atLeast?.[level] ?? 0));

  const limitHandlers = (level: number, countAt: (pointer: DOMPoint) => number) =>
    dragHandlers({
      onMove: (pointer) => setDragged({ level, count: countAt(pointer) }),
      onEnd(pointer) {
        if (pointer) controls?.onLimit?.(level, countAt(pointer));
        setDragged(undefined);
      },
    });

  return { limitAt, limitHandlers };
}
