/** Cells that say yes or no. */
import { isCross, isNoChoice, likeliestScale, ratingKey } from "./ratings";

const YES_TO_NO = likeliestScale(["yes", "no"]);
const TICK = /^(?:1|j|o|s|v|vero|waar|sant|sann|checked|on|☑|☒|√|●)$/;
const NO_TICK = /^(?:onwaar|unchecked|off|ei|ne|☐)$/;

/** Undefined for a cell that says neither. A blank says no. */
export function tickIn(text: string): boolean | undefined {
  const key = ratingKey(text);
  const step = YES_TO_NO.get(key);
  if (isNoChoice(text) || NO_TICK.test(key) || step === YES_TO_NO.get("no")) return false;
  return isCross(key) || TICK.test(key) || step === YES_TO_NO.get("yes") ? true : undefined;
}
