import { useRef } from "preact/hooks";
import { Icon } from "../../ui/Icon";
import { PickOnce } from "../../ui/PickOnce";

interface Props {
  picked: string[];
  /** All that may be picked. */
  choices: string[];
  addLabel: string;
  prompt: string;
  removeLabel: (name: string) => string;
  onAdd: (name: string) => void;
  onRemove: (name: string) => void;
}

/** Some names out of many, each of which a click takes out again. */
export function Members({ picked, choices, addLabel, prompt, removeLabel, onAdd, onRemove }: Props) {
  const line = useRef<HTMLDivElement>(null);
  const isPicked = new Set(picked);
  function remove(name: string) {
    onRemove(name);
    line.current!.querySelector("select")!.focus();
  }
  return (
    <div ref={line} class="editor-line members">
      {picked.map((name) => (
        <button
          key={name}
          type="button"
          class="member"
          aria-label={removeLabel(name)}
          onClick={() => remove(name)}
        >
          <span class="clip">{name}</span>
          <Icon name="close" />
        </button>
      ))}
      <PickOnce
        label={addLabel}
        prompt={prompt}
        choices={choices.filter((name) => !isPicked.has(name)).map((name) => [name, name])}
        onPick={onAdd}
      />
    </div>
  );
}
