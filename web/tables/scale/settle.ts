/** From the values in a table to its levels. */
import { FORBIDDEN } from "../../../wasm/levels";
import { groupBy } from "../common/collections";
import { BLANK, type Meanings, type Scale } from "../mapping/mapping";
import { refuse } from "../common/input-error";
import type { Journal } from "../settings/journal";
import { checkLevels } from "../common/limits";
import { tidy } from "../common/text";
import { isConflict, isCross, isNoAnswer, likeliestScale, ratingKey } from "../vocabulary/ratings";
import { numberOf, orderNumbers, runsUpwards } from "./numbers";
import type { Habits, Order } from "./order";
import { cellsWith, firstCellOf, spelled, type Tally, type Value } from "./tally";
import { entryKeys, orderAsGiven, orderWords } from "./words";

const spellings = (values: Value[]): string[] => values.map(spelled);

const isMark = ({ key }: Value): boolean => isConflict(key) || isCross(key) || isNoAnswer(key);

const isNumeric = (value: Value): boolean => numberOf(value) !== undefined;

/** The marks that are ratings here: "-" beside "+", "None" beside "High", or a cross on its own. */
function marksInUse(values: Value[]): Set<string> {
  const plain = values.filter((value) => !isMark(value));
  const keys = values.map(({ key }) => key);
  if (plain.length === 0) return new Set(keys.filter(isCross));
  const scale = likeliestScale(keys);
  const fits = plain.every(({ key }) => scale.has(key)) && !plain.every(isNumeric);
  return new Set(fits ? keys.filter((key) => scale.has(key)) : []);
}

function settleForbidden(values: Value[], kept: Set<string>, habits: Habits, journal: Journal): Value[] {
  const plain = values.filter((value) => !isMark(value));
  // Where 1 is best, 0 cannot be a rating; it forbids, as it does in a Problem.
  const zeroForbids =
    !journal.given.scale &&
    plain.length > 0 &&
    plain.every(isNumeric) &&
    !runsUpwards(plain, habits, journal);
  const guess = values.filter((value) => {
    if (kept.has(value.key)) return false;
    const number = numberOf(value);
    if (number === undefined) return isConflict(value.key) || isCross(value.key);
    return habits.forbids?.(number) ?? (zeroForbids && number === 0);
  });
  const chosen = new Set(journal.settle("forbid", spellings(guess)).map((text) => ratingKey(tidy(text))));
  // A word for a conflict is no rating, whatever else is chosen.
  const forbidden = values.filter(({ key }) => chosen.has(key) || (isConflict(key) && !kept.has(key)));
  if (forbidden.length > 0) {
    const isPlain = habits.isMachineMade === true || forbidden.every(({ key }) => isConflict(key));
    journal[isPlain ? "note" : "warn"]("marks-forbid", { values: spellings(forbidden) });
  }
  return forbidden;
}

function orderValues(values: Value[], habits: Habits, journal: Journal): Order {
  if (journal.given.scale) return orderAsGiven(journal.given.scale, values, journal);
  if (values.length === 0) return { steps: [], hasMiddle: false };
  const words = values.filter((value) => !isNumeric(value));
  const [stray] = words;
  if (!stray) return orderNumbers(values, habits, journal);
  const scale = likeliestScale(values.map(({ key }) => key));
  if (2 * cellsWith(words) > cellsWith(values) || values.every(({ key }) => scale.has(key))) {
    return orderWords(values, journal);
  }
  refuse("word-among-numbers", firstCellOf(stray));
}

export function settleScale(
  place: string,
  { values }: Tally,
  journal: Journal,
  habits: Habits = {},
): Meanings {
  checkLevels(place, journal.given.scale?.length ?? 0);
  const given = journal.given.scale?.flatMap((entry) => entryKeys(entry, values));
  const kept = given ? new Set(given) : marksInUse(values);
  const forbidden = new Set(settleForbidden(values, kept, habits, journal));
  const allowed = values.filter((value) => !forbidden.has(value));
  const unanswered = allowed.filter(({ key }) => isNoAnswer(key) && !kept.has(key));
  if (unanswered.length > 0) journal.note("marks-are-blank", { values: spellings(unanswered) });

  const rated = allowed.filter((value) => !unanswered.includes(value));
  if (rated.length === 0) journal.warn("nothing-rated", { sheet: place });
  const { steps, hasMiddle, middleName } = orderValues(rated, habits, journal);
  const levels = [...groupBy(steps, (step) => step.position)];
  checkLevels(place, levels.length);

  const byKey = new Map(
    levels.flatMap(([, same], index) => same.flatMap(({ keys }) => keys.map((key) => [key, index + 1]))),
  );
  const levelOf = new Map<string, number>();
  for (const value of values) {
    const level = forbidden.has(value) ? FORBIDDEN : (byKey.get(value.key) ?? BLANK);
    for (const text of value.cells) levelOf.set(text, level);
  }

  const above = levels.filter(([position]) => position < 0).length;
  const scale: Scale = {
    levels: levels.map(([, same]) => same[0]!.name),
    blankLevel: middleName ?? habits.blankLevel ?? "Not rated",
    ...(hasMiddle && { neutral: { level: above + 1, exists: levels[above]?.[0] === 0 } }),
  };
  return { scale, levelOf };
}
