import { useState } from "preact/hooks";
import { messageOf } from "../../text/errors";
import { Alert } from "../parts/Lesson";
import { Matrix } from "../parts/Matrix";
import type { Ratings } from "../parts/notation";
import { parseRatings, withCell } from "../parts/three-levels";
import type { Frame } from "./frames";

export const LARGEST = 12;

interface Props {
  ratings: Ratings;
  ringed: Frame["ringed"] | undefined;
  onChange: (ratings: Ratings) => void;
}

/** A three-level matrix, changed cell by cell or as text. */
export function RatingsEditor({ ratings, ringed, onChange }: Props) {
  const [asText, setAsText] = useState(false);
  const [draft, setDraft] = useState<{ text: string; of: Ratings; error?: string }>();
  // A draft lapses when something else changes the ratings.
  const { text = ratings.map((row) => row.join(" ")).join("\n"), error } = draft?.of === ratings ? draft : {};

  function type(text: string) {
    try {
      const typed = parseRatings(text, LARGEST);
      setDraft({ text, of: typed });
      onChange(typed);
    } catch (fault) {
      setDraft({ text, of: ratings, error: messageOf(fault) });
    }
  }

  return (
    <>
      <div class="row">
        <h3>{ringed?.title ?? "Ratings"}</h3>
        <button class="button small push" aria-pressed={asText} onClick={() => setAsText(!asText)}>
          As text
        </button>
      </div>
      {asText ? (
        <>
          <textarea
            aria-label="Ratings as text"
            aria-invalid={Boolean(error)}
            rows={7}
            wrap="off"
            value={text}
            onInput={(event) => type(event.currentTarget.value)}
          />
          {error && <Alert message={error} />}
        </>
      ) : (
        <Matrix
          label="Ratings"
          ratings={ratings}
          levelCount={3}
          marked={ringed?.pairs}
          onPick={(pair) => onChange(withCell(ratings, pair, (ratings[pair[0]]![pair[1]]! % 3) + 1))}
          onType={(pair, level) => onChange(withCell(ratings, pair, level))}
        />
      )}
    </>
  );
}
