import type { ExerciseKind } from "../../../../../wasm/functions/paper-exercises";
import type { Presentation } from "../presentation";
import { cumulative } from "./cumulative";
import { dominance } from "./dominance";
import { front } from "./front";
import { improvement } from "./improvement";
import { path } from "./path";
import { scores } from "./scores";

/** In the order in which they are set. Links hold these names. */
export const PRESENTATIONS: { [Kind in ExerciseKind]: Presentation<Kind> } = {
  cumulative,
  dominance,
  path,
  improvement,
  front,
  scores,
};

export const KINDS = Object.keys(PRESENTATIONS) as ExerciseKind[];

export const titleOf = (kind: ExerciseKind): string =>
  `${KINDS.indexOf(kind) + 1}. ${PRESENTATIONS[kind].title}`;
