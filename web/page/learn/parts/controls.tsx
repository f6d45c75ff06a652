import type { ComponentChildren } from "preact";
import { Chips } from "./Chips";
import { range, signed } from "./notation";

export const HIGHEST_SCORE = 6;

interface SliderProps {
  /** The name that is read out, if `children` is not plain words. */
  name?: string;
  value: number;
  min: number;
  max: number;
  step?: number;
  shown?: string;
  onInput: (value: number) => void;
  children: ComponentChildren;
}

export function Slider({ name, shown, onInput, children, ...limits }: SliderProps) {
  return (
    <label class="slider">
      <span>{children}</span>
      <input
        type="range"
        aria-label={name}
        {...limits}
        onInput={(event) => onInput(event.currentTarget.valueAsNumber)}
      />
      <b aria-hidden="true">{shown ?? limits.value}</b>
    </label>
  );
}

/** Sets one score, and pushes the others along as far as it takes to keep them strictly falling. */
function withScore(scores: number[], moved: number, wanted: number): number[] {
  const value = Math.max(scores.length - 1 - moved - HIGHEST_SCORE, Math.min(HIGHEST_SCORE - moved, wanted));
  return scores.map((score, index) => {
    const bound = value + moved - index;
    return index === moved ? value : index < moved ? Math.max(score, bound) : Math.min(score, bound);
  });
}

export function ScoreSliders({
  scores,
  onChange,
}: {
  scores: number[];
  onChange: (scores: number[]) => void;
}) {
  return (
    <>
      {scores.map((score, index) => (
        <Slider
          key={index}
          name={`Score of level ${index + 1}`}
          value={score}
          min={-HIGHEST_SCORE}
          max={HIGHEST_SCORE}
          shown={signed(score)}
          onInput={(value) => onChange(withScore(scores, index, value))}
        >
          <Chips levels={[index + 1]} levelCount={scores.length} />
        </Slider>
      ))}
    </>
  );
}

export function SizeSelect(props: { size: number; largest: number; onChange: (size: number) => void }) {
  const { size, largest, onChange } = props;
  return (
    <select aria-label="Size" value={size} onChange={(event) => onChange(Number(event.currentTarget.value))}>
      {range(largest).map((index) => (
        <option key={index} value={index + 1}>
          {index + 1} × {index + 1}
        </option>
      ))}
    </select>
  );
}
