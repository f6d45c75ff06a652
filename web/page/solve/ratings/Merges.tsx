import type { Lookalike } from "../../../tables/names/lookalikes";
import { namesOn } from "../../model/options";
import { nounOf } from "../../model/work";
import { keepApart, mergeSpellings } from "../../state/merging";
import { work } from "../../state/work";
import { Paged } from "../../ui/Paged";
import { PickOnce } from "../../ui/PickOnce";

/** What the reader takes for no choice at all. */
const NO_CHOICE = "-";

function Offer({ side, name, likely }: Lookalike) {
  const { problem, source } = work.value;
  const others = namesOn(problem, side)
    .filter((other) => other !== name)
    .map((other): [string, string] => [other, other]);
  const isTyped = side === "columns" && ["choices", "ranking"].includes(source.layout);
  return (
    <li>
      <p>
        {likely
          ? `Is “${name}” the same ${nounOf(source, side).one} as “${likely}”?`
          : `Hardly anyone typed “${name}”. Is it a real ${source.columnNoun.one}?`}
      </p>
      <div class="row">
        {likely && (
          <button
            class="button"
            aria-label={`Merge ${name} into ${likely}`}
            onClick={() => mergeSpellings(name, likely)}
          >
            Merge
          </button>
        )}
        <button class="button" aria-label={`Keep ${name}`} onClick={() => keepApart(name)}>
          {likely ? "Keep both" : "Keep it"}
        </button>
        {side === "columns" && (
          <PickOnce
            label={`What ${name} stands for`}
            prompt="Same as…"
            choices={isTyped ? [[NO_CHOICE, "No choice"], ...others] : others}
            onPick={(to) => mergeSpellings(name, to)}
          />
        )}
      </div>
    </li>
  );
}

/** Names that may be slips of the hand. Left alone, a typo would become an option and be filled. */
export function Merges() {
  const { problem, inputs } = work.value;
  const open = (inputs?.lookalikes ?? []).filter(
    ({ side, name, likely = name }) =>
      [name, likely].every((own) => namesOn(problem, side).includes(own)) &&
      !inputs?.keptApart?.includes(name),
  );
  if (open.length === 0) return null;
  return (
    <div class="callout warn stack small merges" role="group" aria-label="Names to check">
      <Paged items={open} pageSize={2}>
        {(page) => (
          <ul class="plain-list notices">
            {page.map((lookalike) => (
              <Offer key={`${lookalike.side} ${lookalike.name}`} {...lookalike} />
            ))}
          </ul>
        )}
      </Paged>
    </div>
  );
}
