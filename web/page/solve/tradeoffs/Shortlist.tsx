import { useMemo } from "preact/hooks";
import { merged, type Shortlisted } from "../../model/picks";
import { samePoint } from "../../model/points";
import { choose, chosenPick, chosenPoint } from "../../state/choice";
import { isHalted, job } from "../../state/job";
import { isShortlistWhole, picks } from "../../state/shortlist";
import { gainAndLoss, PICK_TITLES, pickMeaning } from "../../text/picks";
import { LevelBar } from "../../ui/Level";
import { useSettled } from "../../ui/useSettled";

/** Picks that come within this time appear together, so that the row does not jump at every edit. */
const SETTLE_MS = 400;
const LABELS_IN_A_CARD = 3;

function Cost({ levels, entry: { point, names } }: { levels: string[]; entry: Shortlisted }) {
  const chosen = chosenPoint.value;
  if (chosen?.length !== point.length || samePoint(chosen, point)) {
    return (
      <span class="muted">
        {pickMeaning(names.find((name) => name === chosenPick.value) ?? names[0]!, levels)}
      </span>
    );
  }
  const { gain, loss } = gainAndLoss(levels, chosen, point);
  return (
    <span>
      <span class="gain">{gain},</span> <span class="loss">but {loss}</span>
    </span>
  );
}

/** The named solutions side by side, each with what it gains and costs against the chosen one. */
export function Shortlist() {
  const latest = useMemo(() => ({ job: job.value, entries: merged(picks.value) }), [job.value, picks.value]);
  const settled = useSettled(latest, isShortlistWhole.value ? 0 : SETTLE_MS);
  const { job: target, entries } = isShortlistWhole.value || settled.job === latest.job ? latest : settled;
  const { levels } = target.problem;
  const isGrowing = !isShortlistWhole.value && !isHalted.value && target === job.value;
  if (target.workId !== job.value.workId || (entries.length < 2 && !isGrowing)) return null;
  return (
    <div
      class="shortlist"
      role="group"
      aria-label="Shortlist"
      aria-busy={!isShortlistWhole.value && !isHalted.value}
    >
      {entries.map((entry) => {
        const { point, names } = entry;
        const [title, ...others] = names.map((name) => PICK_TITLES[name]);
        return (
          <button
            key={names[0]}
            aria-pressed={samePoint(point, chosenPoint.value)}
            title={names.map((name) => `${PICK_TITLES[name]}: ${pickMeaning(name, levels)}`).join("\n")}
            onClick={() => choose(names.find((name) => name === chosenPick.value) ?? names[0]!)}
          >
            <span>
              <b>{title}</b>{" "}
              {others.length > 0 && <small class="muted">also {others.join(", ").toLowerCase()}</small>}
            </span>
            <LevelBar levels={levels} point={point} mostLabels={LABELS_IN_A_CARD} />
            <Cost levels={levels} entry={entry} />
          </button>
        );
      })}
      {isGrowing && <p class="muted">Finding the shortlist…</p>}
    </div>
  );
}
