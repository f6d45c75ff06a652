import { useState } from "preact/hooks";
import { listed } from "../../../tables/common/wording";
import type { News } from "../../model/newer-answers";
import { work } from "../../state/work";
import { number } from "../../text/format";
import { IconButton } from "../../ui/Icon";

const TITLES: Record<keyof News, string> = { added: "New", gone: "Gone", changed: "Changed their answers" };
const MOST_NAMED = 30;

/** What the last newer export brought. */
export function UpdateNews() {
  const { news, inputs } = work.value;
  const [dismissed, setDismissed] = useState<News>();
  if (!news || news === dismissed) return null;
  const kinds = (Object.keys(TITLES) as (keyof News)[]).filter((kind) => news[kind].length > 0);
  return (
    <div class="callout small dismissable" role="group" aria-label="What the newer export changed">
      <div>
        {kinds.length === 0 && <p>Nobody is new, gone or changed.</p>}
        {kinds.map((kind) => (
          <p key={kind}>
            <strong>
              {TITLES[kind]} ({number(news[kind].length)}):
            </strong>{" "}
            {listed(news[kind], MOST_NAMED)}.
          </p>
        ))}
        {!inputs && news.added.length > 0 && (
          <p>A project holds its rules by person, so those who are new are in none yet.</p>
        )}
      </div>
      <IconButton icon="close" label="Dismiss" onClick={() => setDismissed(news)} />
    </div>
  );
}
