import { useMemo } from "preact/hooks";
import { toFragment } from "../../model/share-link";
import { decided } from "../../state/assignment";
import { downloads } from "../../state/downloads";
import { projectText } from "../../state/project";
import { announce } from "../../state/toast";
import { work } from "../../state/work";
import { messageOf } from "../../text/errors";
import { Menu, MenuItem } from "../../ui/Menu";

/** Many mail and chat programs cut a link at about this length. */
const FRAGILE_LENGTH = 2000;

function makeLink(): { link?: string; error?: string } {
  try {
    return { link: new URL(`#${toFragment(projectText())}`, location.href).href };
  } catch (error) {
    return { error: messageOf(error) };
  }
}

async function copy(link: string) {
  try {
    await navigator.clipboard.writeText(link);
    announce("The link is copied.");
  } catch {
    announce("This browser did not allow copying. Select the link and copy it yourself.");
  }
}

function Link() {
  const { link, error } = useMemo(makeLink, [work.value, decided.value]);
  if (!link) return <p class="callout warn small">{error}</p>;
  return (
    <div class="stack small">
      <p>
        <strong>The link holds the data:</strong> every name and rating, and details such as emails. Anyone
        who has it can read them. Nothing is uploaded.
      </p>
      <div class="row">
        <input
          class="name"
          aria-label="Share link"
          readOnly
          value={link}
          onFocus={({ currentTarget }) => currentTarget.select()}
        />
        <button class="button primary" onClick={() => void copy(link)}>
          Copy link
        </button>
      </div>
      {location.protocol === "file:" && (
        <p class="muted">This page is a file on your machine, so the link works only where that file is.</p>
      )}
      {link.length > FRAGILE_LENGTH && (
        <p class="muted">The link is long, and some mail programs may cut it.</p>
      )}
    </div>
  );
}

export function Share() {
  return (
    <Menu label="Share" quiet>
      <Link />
      <hr />
      <MenuItem
        label="Download project file"
        hint="Opens in any copy of this page"
        onClick={downloads.project}
      />
    </Menu>
  );
}
