import { refuse } from "../common/input-error";
import { PEOPLE } from "../common/wording";
import { settleOptional } from "../rules/optional";
import { settlePriority } from "../rules/priority";
import { inEverySlot, roundNames } from "../sessions/plan";
import { planOf, replanned } from "../sessions/replan";
import type { Journal } from "../settings/journal";
import type { Reading } from "../types";
import { projectFrom } from "./project";

type Saved = Pick<Reading, "problem" | "source">;

/** As many slots as it has keep their names. */
function inRounds(saved: Saved, rounds: number): Saved {
  const plan = planOf(saved.problem);
  const slots = rounds === 1 ? [] : plan.slots.length === rounds ? plan.slots : roundNames(rounds);
  return replanned(saved, { slots, runs: plan.runs.map(() => inEverySlot(slots)) });
}

function withSettings(saved: Saved, journal: Journal): Saved {
  const { slots, capacity, perRow, mayClose, priority } = journal.given;
  const { problem: planned, source } = slots ? inRounds(saved, journal.settle("slots", slots)) : saved;
  let problem = {
    ...planned,
    ...(capacity && { columnLoad: journal.settle("capacity", capacity) }),
    ...(perRow && { rowLoad: journal.settle("perRow", perRow) }),
  };
  if (mayClose) problem = settleOptional(problem, false, journal);
  if (priority) problem = settlePriority(problem, journal);
  return { problem, source };
}

/** A project file as a reading. Of the settings, only the loads and the rules apply. */
export function readSaved(
  { name, json }: { name: string; json: unknown },
  journal: Journal,
): Omit<Reading, "notices" | "settings"> {
  const {
    problem,
    source = { layout: "project", ...structuredClone(PEOPLE) },
    ...decision
  } = projectFrom(name, json);
  if (journal.settle("layout", "project") !== "project") refuse("project-has-no-layout", { file: name });
  const { slots, capacity, perRow, mayClose, priority } = journal.given;
  if ([slots, capacity, perRow, mayClose, priority].some(Boolean) && decision.chosen) {
    delete decision.chosen;
    journal.note("saved-choice-dropped");
  }
  return { ...withSettings({ problem, source }, journal), decision };
}
