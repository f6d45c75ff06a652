/** Of the ways in which a sheet might hold wishes, the one to take, and a close second. */
import { shapeOf, type Shape } from "../../mapping/mapped-sheet";
import type { Use } from "../../mapping/mapping";
import type { Layout, Settings } from "../../types";
import { namesPeople } from "../../vocabulary/headings";
import { loadHintOf } from "../load-hints";
import { PRESETS } from "../presets";
import { usesOf, type ColumnProfile, type Profile } from "../profile";
import { rolesIn } from "../uses";
import { blockCandidates } from "./blocks";
import { CLOSE, type Candidate } from "./candidate";
import { cellListCandidates } from "./cell-lists";
import { choiceCandidates } from "./choices";
import { gridCandidates } from "./grid";
import { pairCandidates } from "./pairs";

const PRESET_SCORE = 50;

export const SHAPES: Partial<Record<Layout, Shape>> = {
  matrix: "grid",
  moodle: "grid",
  choices: "lists",
  ranking: "lists",
  pairs: "pairs",
  hotcrp: "pairs",
  easychair: "pairs",
  openreview: "pairs",
};

/** The likeliest first. */
function candidatesOf(profile: Profile, scale: string[] | undefined): Candidate[] {
  const presets = [...PRESETS].flatMap(([layout, preset]) => {
    const uses = preset.recognise(profile);
    return uses ? [{ layout, uses, score: PRESET_SCORE }] : [];
  });
  const general = [choiceCandidates, blockCandidates, pairCandidates, cellListCandidates].flatMap((find) =>
    find(profile),
  );
  return [...presets, ...general, ...gridCandidates(profile, scale)].sort(
    (a, b) => Number(b.score > a.score) - Number(a.score > b.score),
  );
}

/** Where the cells suggest nothing: the columns that have no other use. */
function lastResort(free: ColumnProfile[], layout: Layout): Candidate {
  const uses: Partial<Record<Layout, [number, Use][]>> = {
    matrix: usesOf(free, "rating"),
    choices: usesOf(free, "choice"),
    ranking: usesOf(free.slice(-1), "ranking"),
  };
  return { layout, uses: new Map(uses[layout]), score: -Infinity };
}

/** The layout that a person asked for, outright or by the roles that they gave. */
function layoutAsked(given: Map<number, Use>, layout: Layout | undefined): Layout | undefined {
  const shape = shapeOf(given.values());
  if (!shape || (layout && SHAPES[layout] === shape)) return layout;
  if (shape === "lists") return rolesIn(given).includes("choice") ? "choices" : "ranking";
  return shape === "grid" ? "matrix" : "pairs";
}

/** A layout that was named is kept. Roles leave room for a preset, and one column of ratings for a list of pairs. */
function bestAs(
  asked: Layout,
  isNamed: boolean,
  candidates: Candidate[],
  given: Map<number, Use>,
): Candidate | undefined {
  const alike = candidates.filter(({ layout }) => SHAPES[layout] === SHAPES[asked]);
  const own = alike.find(({ layout }) => layout === asked);
  if (isNamed) return own ?? (PRESETS.has(asked) ? alike[0] && { ...alike[0], layout: asked } : undefined);
  const hasOneRating = asked === "matrix" && rolesIn(given).filter((role) => role === "rating").length === 1;
  const pairs = candidates.find(
    ({ layout, score }) => hasOneRating && SHAPES[layout] === "pairs" && score > 0,
  );
  return alike.find(({ layout }) => PRESETS.has(layout)) ?? pairs ?? own;
}

function rivalOf(best: Candidate, others: Candidate[]): Candidate | undefined {
  const sharesColumns = ({ uses }: Candidate): boolean =>
    [...uses.keys()].some((index) => best.uses.has(index));
  const isOneColumn = ({ layout, uses }: Candidate): boolean => layout === "matrix" && uses.size === 1;
  return others.find(
    (other) =>
      other.score > best.score - CLOSE &&
      !isOneColumn(other) &&
      !PRESETS.has(best.layout) &&
      (other.layout !== best.layout || !sharesColumns(other)),
  );
}

/** With `ignore`, or with no name columns, all that is not set aside holds ratings, unless it names people or counts places. */
function withAllRatings(
  candidate: Candidate,
  { columns }: Profile,
  { ignore, nameColumns }: Settings,
): Candidate {
  if (candidate.layout !== "matrix" || !(ignore ?? nameColumns?.length === 0)) return candidate;
  const mayName = ({ index, hint }: ColumnProfile): boolean =>
    index === 0 || hint === "time" || namesPeople(hint);
  const others = columns.filter(
    (column) => !loadHintOf(column) && (nameColumns !== undefined || !mayName(column)),
  );
  return { ...candidate, uses: new Map([...usesOf(others, "rating"), ...candidate.uses]) };
}

export function chooseCandidate(
  profile: Profile,
  given: Map<number, Use>,
  settings: Settings,
): { best: Candidate; rival?: Candidate | undefined } {
  const candidates = candidatesOf(profile, settings.scale);
  const hasNames = rolesIn(given).includes("name") || settings.nameColumns !== undefined;
  const free = profile.columns.filter(({ index, hint }) => !hint && (index > 0 || hasNames));
  const asked = layoutAsked(given, settings.layout);
  if (asked) {
    const best = bestAs(asked, asked === settings.layout, candidates, given) ?? lastResort(free, asked);
    return { best: withAllRatings(best, profile, settings) };
  }
  // Words that no two columns share may still be ratings; the scale will ask.
  const [best = lastResort(profile.columns.length > 2 ? free : [], "matrix"), ...others] = candidates.filter(
    ({ score }) => score > 0,
  );
  return { best: withAllRatings(best, profile, settings), rival: rivalOf(best, others) };
}
