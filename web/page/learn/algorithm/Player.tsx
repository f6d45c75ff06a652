import { useEffect, useState } from "preact/hooks";

const FRAME_MS = 1600;

/** Moves through `length` frames. */
export function Player({ at, length, onMove }: { at: number; length: number; onMove: (to: number) => void }) {
  const [playing, setPlaying] = useState(false);
  const last = Math.max(0, length - 1);

  useEffect(() => {
    if (at === last) setPlaying(false);
    if (!playing || at === last) return;
    const timer = setTimeout(() => onMove(at + 1), FRAME_MS);
    return () => clearTimeout(timer);
  }, [playing, at, last, onMove]);

  function goTo(frame: number) {
    setPlaying(false);
    onMove(Math.max(0, Math.min(last, frame)));
  }

  function togglePlay() {
    if (at === last) onMove(0);
    setPlaying(!playing);
  }

  // A disabled button would drop the keyboard's focus at either end.
  return (
    <div class="row player">
      <button class="button" aria-disabled={at === 0} onClick={() => goTo(at - 1)}>
        Back
      </button>
      <button class="button play" onClick={togglePlay}>
        {playing ? "Pause" : "Play"}
      </button>
      <button class="button primary" aria-disabled={at === last} onClick={() => goTo(at + 1)}>
        Forward
      </button>
      <input
        type="range"
        aria-label="Step"
        aria-valuetext={`${at + 1} of ${length}`}
        max={last}
        value={at}
        onInput={(event) => goTo(event.currentTarget.valueAsNumber)}
      />
    </div>
  );
}
