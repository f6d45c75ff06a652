/** The named solutions in words, and what one costs against another. */
import { countsOf } from "../../../wasm/levels";
import type { PickName } from "../../tables/types";
import { type Point } from "../model/points";
import { number, shorten } from "./format";
import { levelTitle } from "./levels";

const quoted = (level: string) => `“${shorten(levelTitle(level), 24)}”`;

export const PICK_TITLES: Record<PickName, string> = {
  safe: "Safe",
  greedy: "Most first choices",
  generous: "Kindest",
  average: "Best average rank",
  balanced: "Balanced",
};

const MEANINGS: Record<PickName, (best: string, worst: string) => string> = {
  safe: (best, worst) => `Fewest ${worst}, then most ${best}.`,
  greedy: (best) => `Most ${best}, whatever it costs the others.`,
  generous: (_, worst) => `Fewest ${worst}, then fewest of the next worst.`,
  average: () => "Best when the levels count 1, 2, 3 and so on.",
  balanced: () => "No level falls far short of its best.",
};

export const pickMeaning = (name: PickName, levels: string[]): string =>
  MEANINGS[name](quoted(levels[0]!), quoted(levels.at(-1)!));

/** The gain and the loss in going from one solution to another: at the worst level, else at the best, else the largest. */
export function gainAndLoss(levels: string[], from: Point, to: Point): { gain?: string; loss?: string } {
  const atWorst = countsOf(to).at(-1)! - countsOf(from).at(-1)!;
  const changes = to.slice(0, -1).map((count, level) => count - from[level]!);
  const telling = (sign: 1 | -1) => {
    if (atWorst * sign < 0)
      return `${number(Math.abs(atWorst))} ${atWorst > 0 ? "more" : "fewer"} ${quoted(levels.at(-1)!)}`;
    const sizes = changes.map((change) => change * sign);
    const level = sizes[0]! > 0 ? 0 : sizes.indexOf(Math.max(...sizes));
    if (!(sizes[level]! > 0)) return undefined;
    return `${number(sizes[level]!)} ${sign > 0 ? "more" : "fewer"} ${quoted(levels[level]!)}${level > 0 ? " or better" : ""}`;
  };
  return { gain: telling(1), loss: telling(-1) };
}
