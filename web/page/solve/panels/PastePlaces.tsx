import { useState } from "preact/hooks";
import { readPlaces } from "../../model/typed-places";
import { announce } from "../../state/toast";
import { edit, problem, source } from "../../state/work";
import { messageOf } from "../../text/errors";
import { counted } from "../../text/format";

/** Places for many options at once. What cannot be read stays in the box, with the reason. */
export function PastePlaces() {
  const [text, setText] = useState("");
  const [error, setError] = useState<string>();

  function take(typed: string) {
    setText(typed);
    try {
      const edits = readPlaces(typed, problem.value);
      const added = edits.flatMap((made) => (made.kind === "add" ? [`“${made.name}”`] : []));
      edit(...edits);
      announce(
        `Places are set for ${counted(edits.length - added.length, source.value.columnNoun)}.${added.length > 0 ? ` New: ${added.join(", ")}.` : ""}`,
      );
      setText("");
      setError(undefined);
    } catch (thrown) {
      setError(messageOf(thrown));
    }
  }

  return (
    <div class="editor-line">
      <textarea
        class="grow"
        aria-label="Paste names and places"
        placeholder="Paste names and places here"
        aria-invalid={error !== undefined}
        rows={text ? 3 : 1}
        value={text}
        onInput={({ currentTarget, inputType }) =>
          (inputType === "insertFromPaste" ? take : setText)(currentTarget.value)
        }
      />
      {text && (
        <button class="button" onClick={() => take(text)}>
          Set places
        </button>
      )}
      {text && error && (
        <span class="field-error" role="alert">
          {error}
        </span>
      )}
    </div>
  );
}
