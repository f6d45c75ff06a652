import { useState } from "preact/hooks";
import { downloads } from "../../state/downloads";
import { openSaved } from "../../state/opening";
import { erase, shelf } from "../../state/shelf";
import { storageFailed } from "../../state/storage";
import { announce } from "../../state/toast";
import { workId } from "../../state/work";

import { Menu, MenuItem } from "../../ui/Menu";

const when = new Intl.DateTimeFormat("en-GB", { dateStyle: "medium", timeStyle: "short" });

async function eraseAll() {
  await erase();
  announce("Everything saved in this browser is erased.");
}

/** Erasing cannot be undone, so it takes a second press. */
function EraseButton({
  text,
  label,
  onErase,
}: {
  text: string;
  label?: string;
  onErase: () => Promise<void>;
}) {
  const [isAsking, setAsking] = useState(false);
  return (
    <button
      class={isAsking ? "button small danger" : "button small"}
      aria-label={isAsking ? undefined : label}
      onClick={() => (isAsking ? void onErase() : setAsking(true))}
      onBlur={() => setAsking(false)}
    >
      {isAsking ? "Erase for good" : text}
    </button>
  );
}

/** What autosave holds, and the ways to take it away or erase it. */
export function YourWork() {
  return (
    <Menu
      label={storageFailed.value ? <span class="unsaved">Your work (not saved)</span> : "Your work"}
      quiet
    >
      <p class="muted small">
        {storageFailed.value
          ? "This browser’s storage is blocked or full, so your work lasts only until you close the page. Download a project file to keep it."
          : "Whatever you open or edit is saved in this browser, and nowhere else. A browser may erase it, Safari after seven days without a visit. Keep a project file of what matters."}
      </p>
      <MenuItem
        label="Download project file"
        hint="Ratings, rules, seed and your choice"
        onClick={downloads.project}
      />
      {shelf.value.length > 0 && (
        <>
          <hr />
          <ul class="plain-list shelf" aria-label="Saved work">
            {shelf.value.map((saved) => {
              const isOpen = saved.id === workId.value;
              return (
                <li key={saved.id}>
                  <MenuItem
                    label={saved.title}
                    hint={isOpen ? "Open now" : when.format(saved.savedAt)}
                    onClick={() => {
                      if (!isOpen) openSaved(saved);
                    }}
                  />
                  <EraseButton text="Erase" label={`Erase ${saved.title}`} onErase={() => erase(saved.id)} />
                </li>
              );
            })}
          </ul>
          <hr />
          <p>
            <EraseButton text="Erase all saved work" onErase={eraseAll} />
          </p>
        </>
      )}
    </Menu>
  );
}
