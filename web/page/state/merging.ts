/** Making two names one. */
import { withSame } from "../model/corrections";
import { namesOn } from "../model/options";
import type { Side } from "../model/work";
import { readAgain } from "./reading";
import { announce } from "./toast";
import { commit, edit, work } from "./work";

/** The files are read again with one spelling for the other, so that the guessed places and the notices follow. */
export function mergeSpellings(from: string, to: string): void {
  const { inputs, edits } = work.value;
  const asRead = (name: string) =>
    edits.reduceRight((now, made) => (made.kind === "rename" && made.to === now ? made.name : now), name);
  if (inputs) void readAgain(withSame(inputs.settings, from, asRead(to)));
}

export function keepApart(name: string): void {
  const { inputs } = work.value;
  if (inputs)
    commit({ ...work.value, inputs: { ...inputs, keptApart: [...(inputs.keptApart ?? []), name] } });
}

/** Renaming to a name that is taken merges the two. */
export function renameTo(side: Side, name: string, to: string): void {
  const { problem, inputs, edits } = work.value;
  const isTaken = namesOn(problem, side).includes(to);
  const isByHand = edits.some((made) =>
    made.kind === "add"
      ? [name, to].includes(made.name)
      : made.kind === "rename" && [name, to].includes(made.to),
  );
  // Names that the reader made up, for namesakes or from a list of titles, are in no cell.
  const isSpelt =
    side === "columns" &&
    inputs &&
    !isByHand &&
    !inputs.hasUnrecordedEdits &&
    !/^Column \d+$|^\S+: | \(\d+\)$/.test(name);
  if (isTaken && isSpelt) mergeSpellings(name, to);
  else edit({ kind: "rename", side, name, to });
  if (isTaken) announce(`“${name}” is merged into “${to}”. Undo parts them again.`);
}
