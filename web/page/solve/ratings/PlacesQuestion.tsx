import { sharedLoad } from "../../model/edit-rules";
import { setsLoad } from "../../model/edits";
import { readAgain } from "../../state/reading";
import { panel } from "../../state/view";
import { edit, work } from "../../state/work";
import { CountField } from "../../ui/fields";

const setAll = (max: number) => edit({ kind: "every-load", side: "columns", load: { max } });

/** Asks for the places when no file gives them, and says when typed ones overrule a file's. */
export function PlacesQuestion() {
  const { problem, source, inputs, edits } = work.value;
  if (!inputs || inputs.settings.bids || inputs.hasUnrecordedEdits) return null;
  const isGuessed = inputs.settings.guessed?.capacity !== undefined;
  const isTyped = edits.some((made) => setsLoad(made, "columns"));
  if (isTyped && inputs.overrulesPlaces) {
    return (
      <p class="callout small">
        The places that you typed overrule those in the files.{" "}
        <button class="link" onClick={() => void readAgain({}, [], (made) => !setsLoad(made, "columns"))}>
          Use those in the files
        </button>
      </p>
    );
  }
  if (!isGuessed || isTyped || panel.value === "columns") return null;
  const { max = 1 } = sharedLoad(problem, "columns") ?? {};
  return (
    <div class="callout warn stack small places" role="group" aria-label="Places">
      <p>
        <strong>How many places does each {source.columnNoun.one} have?</strong> No file says, so {max} is a
        guess.
      </p>
      <div class="row">
        <CountField
          label={`Places in every ${source.columnNoun.one}`}
          value={max}
          min={1}
          onChange={setAll}
        />
        <button class="button" onClick={() => setAll(max)}>
          Use for all
        </button>
        <button class="button" onClick={() => (panel.value = "columns")}>
          Type or paste each
        </button>
      </div>
    </div>
  );
}
