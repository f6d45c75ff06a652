import { emptyWork } from "../../examples/empty";
import { EXAMPLES } from "../../examples/examples";
import { downloads } from "../../state/downloads";
import { open, pasted } from "../../state/opening";
import { openUploads, openText } from "../../state/reading";
import { FileButton } from "../../ui/FileButton";
import { Menu, MenuItem } from "../../ui/Menu";

/** The three ways in: files, pasted text and examples. */
export function Intake() {
  const hasText = pasted.value !== "";
  return (
    <div class={hasText ? "intake has-text" : "intake"}>
      <FileButton label="Open files" look="primary" multiple onFiles={openUploads} />
      <textarea
        aria-label="Paste ratings"
        placeholder="or paste cells here"
        rows={hasText ? 4 : 1}
        spellcheck={false}
        value={pasted.value}
        onInput={({ currentTarget, inputType }) => {
          if (inputType === "insertFromPaste") openText(currentTarget.value);
          else pasted.value = currentTarget.value;
        }}
        onKeyDown={({ key, ctrlKey, metaKey }) => {
          if (key === "Enter" && (ctrlKey || metaKey)) openText(pasted.value);
        }}
      />
      <Menu label="Examples">
        {EXAMPLES.map(({ name, shows, work }) => (
          <MenuItem key={name} label={name} hint={shows} onClick={() => open(work(), { isSample: true })} />
        ))}
        <hr />
        <MenuItem
          label="New table"
          hint="Type the ratings yourself"
          onClick={() => open(emptyWork(), { isSample: true })}
        />
        <MenuItem
          label="Workbook to fill in"
          hint="A sheet each for people and options"
          onClick={downloads.template}
        />
      </Menu>
      {hasText && (
        <div class="row">
          <button class="button" onClick={() => openText(pasted.value)}>
            Read and solve
          </button>
          <button class="button quiet" onClick={() => (pasted.value = "")}>
            Clear the box
          </button>
        </div>
      )}
    </div>
  );
}
