import { useId } from "preact/hooks";
import type { Blank } from "./presentation";

interface Props {
  blank: Blank;
  text: string;
  onInput: (text: string) => void;
}

export function BlankField({ blank: { label, placeholder, lines, choices }, text, onInput }: Props) {
  const id = useId();
  if (choices) {
    return (
      <div class="choices" role="radiogroup" aria-label={label}>
        {Object.entries(choices).map(([value, words]) => (
          <label key={value}>
            <input type="radio" name={id} checked={value === text} onChange={() => onInput(value)} /> {words}
          </label>
        ))}
      </div>
    );
  }
  const field = {
    id,
    placeholder,
    value: text,
    spellcheck: false,
    autocapitalize: "off",
    autocomplete: "off",
    onInput: ({ currentTarget }: { currentTarget: { value: string } }) => onInput(currentTarget.value),
  } as const;
  return (
    <div class="blank">
      <label for={id}>{label}</label>
      {lines ? <textarea rows={lines} {...field} /> : <input {...field} />}
    </div>
  );
}
