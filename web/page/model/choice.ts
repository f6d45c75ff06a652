/** Which solution a person wants. It is part of the work, so it is undone and saved with it. */
import type { SavedChoice, PickName } from "../../tables/types";
import type { Assignment } from "./pairs";
import type { Point } from "./points";
import type { Table } from "./work";

export interface Choice {
  /** It is found afresh after each edit. With neither this nor a point, the pick is `FIRST_PICK`. */
  pick?: PickName;
  /** Counts, which give way to the closest solution if they are none. Beside a pick, they are its last result. */
  point?: Point;
  atLeast?: number[];
  seed?: number;
  /** Pairs that a person saved or took over. They stand for their counts while the problem and seed stay. */
  stored?: Assignment & { problem: Table };
}

const FIRST_PICK: PickName = "safe";

export const pickOf = ({ pick, point }: Choice): PickName | undefined =>
  pick ?? (point ? undefined : FIRST_PICK);

export const withAim = (choice: Choice, aim: PickName | Point): Choice =>
  typeof aim === "string"
    ? { ...choice, pick: aim, point: undefined }
    : { ...choice, pick: undefined, point: aim };

export const withStored = (choice: Choice, problem: Table, { cumulative, pairs }: Assignment): Choice => ({
  ...withAim(choice, cumulative),
  stored: { problem, cumulative, pairs },
});

const askedAfresh = (choice: Choice): Choice => (choice.pick ? withAim(choice, choice.pick) : choice);

const limitsOrNone = (atLeast: number[] | undefined) =>
  atLeast?.some((least) => least > 0) ? atLeast : undefined;

export const withLimits = (choice: Choice, atLeast: number[] | undefined): Choice => ({
  ...askedAfresh(choice),
  atLeast: limitsOrNone(atLeast),
});

export function choiceFrom({ seed, atLeast, pick, chosen }: SavedChoice, problem: Table): Choice {
  const choice = { seed, atLeast: limitsOrNone(atLeast) };
  return { ...(chosen ? withStored(choice, problem, chosen) : choice), pick };
}

/** Counts on one scale mean nothing on another. Renaming a level leaves the ratings alone. */
const isSameScale = (before: Table, after: Table) =>
  before.levels.length === after.levels.length &&
  (before.ratings === after.ratings || before.levels.every((name, level) => name === after.levels[level]));

/** What is left of a choice once the problem has changed. */
export function carriedOver(choice: Choice, before: Table, after: Table): Choice {
  if (before === after) return choice;
  const { pick, seed } = choice;
  const stored = choice.stored?.problem === after ? choice.stored : undefined;
  return isSameScale(before, after) ? { ...askedAfresh(choice), stored } : { pick, seed };
}
