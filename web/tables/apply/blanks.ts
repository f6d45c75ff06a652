import { FORBIDDEN } from "../../../wasm/levels";
import { BLANK, type Mapping } from "../mapping/mapping";
import type { Reporter } from "../settings/journal";
import type { Draft } from "./draft";
import { checkLevels } from "../common/limits";

/** Gives blanks their level, in place, and returns the final scale. */
export function settleBlanks(
  place: string,
  draft: Draft,
  meaning: Mapping["blank"],
  journal: Reporter,
): string[] {
  const { ratings, scale } = draft;
  const levels = [...scale.levels];
  if (!ratings.some((row) => row.includes(BLANK))) return levels;

  const silent = draft.rows.names.filter((_, row) => ratings[row]!.every((level) => level === BLANK));
  const last = { level: levels.length + 1, exists: false };
  const { level, exists } = meaning === "neutral" ? (scale.neutral ?? last) : last;
  const isNewLevel = meaning !== "forbidden" && !exists;
  if (isNewLevel) {
    const name = levels.includes(scale.blankLevel) ? "Left blank" : scale.blankLevel;
    levels.splice(level - 1, 0, name);
  }
  checkLevels(place, levels.length);

  const moved = Uint8Array.from({ length: 256 }, (_, old) => (isNewLevel && old >= level ? old + 1 : old));
  moved[BLANK] = meaning === "forbidden" ? FORBIDDEN : level;
  for (const row of ratings) {
    for (let column = 0; column < row.length; column++) row[column] = moved[row[column]!]!;
  }

  if (meaning === "forbidden") journal.note("blank-is-forbidden");
  else journal.note(meaning === "last" ? "blank-is-last" : "blank-is-neutral", { level: levels[level - 1]! });
  if (silent.length > 0) journal.note("no-answer", { names: silent });
  return levels;
}
