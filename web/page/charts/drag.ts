import { pointerIn } from "./geometry";

interface Drag {
  onStart?: () => void;
  onMove: (pointer: DOMPoint) => void;
  /** Without a pointer if the browser took the drag over. */
  onEnd: (pointer: DOMPoint | undefined) => void;
}

/** The handlers that make an SVG element follow a drag. */
export function dragHandlers({ onStart, onMove, onEnd }: Drag) {
  const isHeld = (event: PointerEvent) => (event.currentTarget as Element).hasPointerCapture(event.pointerId);
  return {
    onPointerDown(event: PointerEvent) {
      (event.currentTarget as Element).setPointerCapture(event.pointerId);
      onStart?.();
    },
    onPointerMove(event: PointerEvent) {
      if (isHeld(event)) onMove(pointerIn(event));
    },
    onPointerUp(event: PointerEvent) {
      if (isHeld(event)) onEnd(pointerIn(event));
    },
    onPointerCancel: () => onEnd(undefined),
  };
}
