import { useMemo } from "preact/hooks";
import { levelStyle } from "../../palette";
import { range, vector } from "../parts/notation";

/** Of a square, where 1 is the distance to the next. */
const SIDE = 0.8;
const MARGIN = (1 - SIDE) / 2;

interface Props {
  label: string;
  front: { cumulative: number[] }[];
  /** The count that there must be room for. */
  full: number;
  chosen: number;
  onChoose: (index: number) => void;
}

/** A square for each solution, with a band for each level as high as its share of the pairs. */
export function Tally({ label, front, full, chosen, onChoose }: Props) {
  const across = Math.max(8, Math.ceil(Math.sqrt(full * 1.8)));
  const cornerOf = (index: number) => ({ x: index % across, y: Math.floor(index / across) });

  // One path a level, worst first: each is drawn from the top, over the longer ones before it.
  const bands = useMemo(() => {
    const levelCount = front[0]!.cumulative.length;
    return range(levelCount)
      .reverse()
      .map((level) => {
        const boxes = front.map(({ cumulative }, index) => {
          const { x, y } = cornerOf(index);
          const height = (SIDE * cumulative[level]!) / cumulative.at(-1)!;
          return `M${x + MARGIN} ${y + MARGIN}h${SIDE}v${height.toFixed(3)}h${-SIDE}z`;
        });
        const outline = level === levelCount - 1 ? "outline" : undefined;
        return (
          <path
            key={level}
            class={outline}
            d={boxes.join("")}
            style={{ fill: levelStyle(level + 1, levelCount).background }}
          />
        );
      });
  }, [front, across]);

  function chooseAt(event: MouseEvent) {
    const { left, top, width } = (event.currentTarget as Element).getBoundingClientRect();
    const squaresIn = (pixels: number) => Math.floor((pixels * across) / width);
    const index = squaresIn(event.clientY - top) * across + squaresIn(event.clientX - left);
    if (front[index]) onChoose(index);
  }

  return (
    <div class="tally">
      <input
        type="range"
        class="visually-hidden"
        aria-label={label}
        aria-valuetext={`${chosen + 1} of ${front.length}: ${vector(front[chosen]!.cumulative)}`}
        max={front.length - 1}
        value={chosen}
        onInput={(event) => onChoose(event.currentTarget.valueAsNumber)}
      />
      <svg viewBox={`0 0 ${across} ${Math.ceil(full / across)}`} aria-hidden="true" onClick={chooseAt}>
        {bands}
        <rect {...cornerOf(chosen)} width={1} height={1} rx={0.1} />
      </svg>
    </div>
  );
}
