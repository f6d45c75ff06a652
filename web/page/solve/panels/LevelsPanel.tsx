import { useRef } from "preact/hooks";
import { LIMITS } from "../../../../wasm/limits";
import { freshName } from "../../model/edit-names";
import { refused } from "../../state/opening";
import { attempt } from "../../state/reading";
import { edit, problem } from "../../state/work";
import { NameField } from "../../ui/fields";
import { Icon, IconButton } from "../../ui/Icon";
import { Swatch } from "../../ui/Level";
import { AppliedSettings } from "../reading/AppliedSettings";

function LevelRow({ index }: { index: number }) {
  const { levels } = problem.value;
  const name = levels[index]!;
  const isLast = index === levels.length - 1;
  function swapWith(other: number) {
    edit({ kind: "swap-levels", name, other: levels[other]! });
    // The rows stay and their names move, so the focus has to follow, or a second press would swap back.
    document.getElementById(`level-${other}-${other < index ? "up" : "down"}`)?.focus();
  }
  return (
    <li>
      <Swatch levels={levels} level={index + 1} mark={String(index + 1)} />
      <NameField
        label={`Name of level ${index + 1}`}
        value={name}
        taken={levels}
        onChange={(to) => edit({ kind: "rename-level", name, to })}
      />
      <IconButton
        id={`level-${index}-up`}
        icon="up"
        label={`Move ${name} up`}
        disabled={index === 0}
        onClick={() => swapWith(index - 1)}
      />
      <IconButton
        id={`level-${index}-down`}
        icon="down"
        label={`Move ${name} down`}
        disabled={isLast}
        onClick={() => swapWith(index + 1)}
      />
      <button
        class="button"
        aria-label={`Merge with next: ${name}`}
        disabled={isLast}
        onClick={() => edit({ kind: "merge-levels", name, other: levels[index + 1]! })}
      >
        Merge with next
      </button>
    </li>
  );
}

export function LevelsPanel() {
  const table = problem.value;
  const list = useRef<HTMLOListElement>(null);
  function add() {
    edit({ kind: "add-level", name: freshName("Level", table.levels) });
    requestAnimationFrame(() => list.current?.lastElementChild?.querySelector("input")?.focus());
  }
  return (
    <>
      {attempt.value && !refused.value && (
        <AppliedSettings names={["highIsBest", "bySign", "blank"]} attempt={attempt.value} />
      )}
      <ol ref={list} class="plain-list editor-list">
        {table.levels.map((_, index) => (
          <LevelRow key={index} index={index} />
        ))}
      </ol>
      <div>
        <button class="button" disabled={table.levels.length >= LIMITS.levels} onClick={add}>
          <Icon name="add" /> Add level
        </button>
      </div>
    </>
  );
}
