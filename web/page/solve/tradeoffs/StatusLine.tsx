import { isHalted } from "../../state/job";
import { isReading, refused } from "../../state/opening";
import { goOn, isCurrent, phase, points, stop } from "../../state/search";
import { isShortlistWhole } from "../../state/shortlist";
import { showsLimits } from "../../state/view";
import { atLeast } from "../../state/work";
import { statusText } from "../../text/status";

const lacksPicks = () => !isShortlistWhole.value && phase.value !== "failed" && phase.value !== "infeasible";

export function StatusLine() {
  const isSearching = phase.value === "searching" || (lacksPicks() && !isHalted.value);
  const count = isCurrent.value ? points.value.length : 0;
  const text = statusText(phase.value, count, atLeast.value !== undefined);
  const isBusy = isSearching || isReading.value;
  return (
    <div class="status">
      {/* Busy keeps a screen reader from reading out every count as it streams in. */}
      <p role="status" aria-busy={isBusy}>
        {refused.value && !isReading.value && "Nothing new was read. Earlier ratings: "}
        {isReading.value ? "Reading…" : text}
      </p>
      {isBusy && <progress class="after-a-moment" aria-label="Working" />}
      {isSearching && (
        <button class="button after-a-moment" onClick={stop}>
          Stop
        </button>
      )}
    </div>
  );
}

function narrow() {
  showsLimits.value = true;
  requestAnimationFrame(() => document.querySelector<HTMLElement>(".limits .least input")?.focus());
}

/** The two ways on from a search that has not finished. */
export function PauseNote() {
  const isCutShort =
    phase.value === "paused" || phase.value === "stopped" || (isHalted.value && lacksPicks());
  if (!isCutShort) return null;
  return (
    <div class="row small pause">
      <p class="muted">
        Nothing beats any solution found so far, so you can choose now. Limits search just one part.
      </p>
      <button class="button" onClick={narrow}>
        Narrow
      </button>
      <button class="button" onClick={goOn}>
        Go on
      </button>
    </div>
  );
}
