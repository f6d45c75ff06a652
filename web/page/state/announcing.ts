/** The day after: what was announced, and what more moves would buy. */
import { computed } from "@preact/signals";
import type { Pair } from "../../../wasm/types";
import { criterionOf } from "../../tables/outcome/criterion";
import { placesOf } from "../model/announcement";
import { pickOf, withLimits } from "../model/choice";
import type { Edit } from "../model/edits";
import type { Point } from "../model/points";
import { withEdits, type Table } from "../model/work";
import { askSolver } from "../worker/solvers";
import { announce } from "./toast";
import { choice, commit, edit, problem, work } from "./work";

export const announcement = computed(() => problem.value.keep);

/** A new announcement starts from the table as it is, so the earlier need not be made again. */
function replaceAnnouncement(next: Edit): void {
  const edits = work.value.edits.filter(({ kind }) => kind !== "announce" && kind !== "extra-moves");
  // Limits on counts could no longer be met once somebody leaves.
  commit({ ...withEdits({ ...work.value, edits }, [next]), choice: withLimits(choice.value, undefined) });
}

export function markAsAnnounced(pairs: Pair[]): void {
  replaceAnnouncement({ kind: "announce", places: placesOf(problem.value, pairs) });
  announce("Marked. A browser may erase what it saved, so keep a project file too, from Your work.");
}

export const forgetAnnouncement = () => replaceAnnouncement({ kind: "announce" });

export const allowExtraMoves = (extra: number) => edit({ kind: "extra-moves", extra });

/** What the present choice would come to under another `keep`, or none. */
export function choiceUnder(keep: Table["keep"], run: AbortSignal): Promise<Point | undefined> {
  const { point, atLeast } = choice.value;
  const [pick, table] = [pickOf(choice.value), { ...problem.value, keep }];
  return askSolver(
    table,
    (solver) =>
      pick ? solver.best(criterionOf(pick, table.levels), atLeast) : solver.closest(point!, atLeast),
    run,
  );
}
