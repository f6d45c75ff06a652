import { useLayoutEffect } from "preact/hooks";
import { merged } from "../../model/picks";
import { samePoint } from "../../model/points";
import { choose, chosenIndex } from "../../state/choice";
import { points } from "../../state/search";
import { picks } from "../../state/shortlist";
import { number } from "../../text/format";
import { PICK_TITLES } from "../../text/picks";
import { LevelBar } from "../../ui/Level";
import { indicesInView, offsetShowing, useViewport } from "../../ui/useViewport";

const ITEM_HEIGHT = 52;
const SHORTEST_PAGE = 4;
const STEPPING = Symbol("stepping through the list");

export function SolutionList({ levels }: { levels: string[] }) {
  const [list, chosen] = [points.value, chosenIndex.value];
  const { ref, height, top, onScroll } = useViewport();
  const named = merged(picks.value);

  useLayoutEffect(() => {
    const view = ref.current!;
    if (chosen !== undefined)
      view.scrollTop = offsetShowing(chosen, ITEM_HEIGHT, view.scrollTop, view.clientHeight);
  }, [chosen, height]);

  function onKeyDown(event: KeyboardEvent) {
    const page = Math.max(SHORTEST_PAGE, Math.round(list.length / 20));
    const steps: Record<string, number> = {
      ArrowUp: -1,
      ArrowDown: 1,
      PageUp: -page,
      PageDown: page,
      Home: -Infinity,
      End: Infinity,
    };
    const step = steps[event.key];
    if (step === undefined) return;
    event.preventDefault();
    choose(list[Math.max(0, Math.min(list.length - 1, (chosenIndex.value ?? 0) + step))]!, STEPPING);
  }

  return (
    <div
      ref={ref}
      class="solutions"
      role="listbox"
      tabIndex={0}
      aria-label="Solutions"
      aria-activedescendant={chosen === undefined ? undefined : `solution-${chosen}`}
      onScroll={onScroll}
      onKeyDown={onKeyDown}
    >
      <div role="presentation" style={{ height: `${list.length * ITEM_HEIGHT}px` }}>
        {indicesInView(top, height, ITEM_HEIGHT, list.length, chosen ?? 0).map((index) => {
          const point = list[index]!;
          const names = named.find((entry) => samePoint(entry.point, point))?.names ?? [];
          return (
            <div
              key={index}
              id={`solution-${index}`}
              role="option"
              aria-selected={index === chosen}
              aria-setsize={list.length}
              aria-posinset={index + 1}
              style={{ top: `${index * ITEM_HEIGHT}px`, height: `${ITEM_HEIGHT - 2}px` }}
              onClick={() => choose(point)}
            >
              <span class="caption">
                <b>Solution {number(index + 1)}</b>
                <span class="muted clip">{names.map((name) => PICK_TITLES[name]).join(", ")}</span>
              </span>
              <LevelBar levels={levels} point={point} />
            </div>
          );
        })}
      </div>
    </div>
  );
}
