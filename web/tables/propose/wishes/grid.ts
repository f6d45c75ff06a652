/** A column for each option, whose cells are a few values that come again. */
import { commonest, groupBy, largest, share } from "../../common/collections";
import { isEmail } from "../../common/text";
import type { Use } from "../../mapping/mapping";
import { gridColumns, gridOf } from "../../sheets/option-names";
import { likelyHintOf } from "../../vocabulary/headings";
import { kindOfRating, labelledNumber } from "../../vocabulary/ratings";
import { companyAskedBy, ruleHintOf } from "../../vocabulary/rules";
import { namesSlot } from "../../vocabulary/slots";
import { isTimestamp } from "../../vocabulary/timestamps";
import type { Doubt } from "../doubt";
import { loadHintOf } from "../load-hints";
import { countsRows, type ColumnProfile, type Profile } from "../profile";
import { asSlots, slotsNamedBy } from "../rules/slot-names";
import { familyScore, LONGEST_SCALE, type Candidate } from "./candidate";
import { areUnlikelyRatings, areUnrelated, misfits } from "./misfits";
import { Survey, type Kind } from "./survey";

const isQuestion = ({ heading }: ColumnProfile): boolean =>
  heading.endsWith("?") || likelyHintOf(heading) !== undefined;

const isHeadedAsRule = ({ heading }: ColumnProfile): boolean =>
  (ruleHintOf(heading) ?? (heading.split(" ").length <= 2 ? companyAskedBy(heading) : undefined)) !==
  undefined;

/** Beyond an empty column, a block that ends far above the others is a tally or a note. */
function withoutSideBlocks(columns: ColumnProfile[], { columns: all, rows }: Profile): ColumnProfile[] {
  let gaps = 0;
  const blockOf = new Map(
    all.map((column, at) => [column, at > 0 && column.index > all[at - 1]!.index + 1 ? ++gaps : gaps]),
  );
  const blocks = [...groupBy(columns, (column) => blockOf.get(column)).values()];
  if (blocks.length < 2) return columns;
  const depths = blocks.map(
    (block) => rows.findLastIndex(({ cells }) => block.some(({ index }) => cells[index])) + 1,
  );
  return blocks.filter((_, at) => depths[at]! > 0.6 * largest(depths)).flat();
}

/** The columns that hold ratings of the commonest kind, numbers or words. */
function surelyRatings(candidates: ColumnProfile[], survey: Survey, profile: Profile): ColumnProfile[] {
  const kinds = candidates.map((column) => survey.kindOf(column));
  const telling = (some: Kind[]): Kind => commonest(some.filter((found) => found && found !== "mark"));
  const kind = telling(kinds.filter((_, at) => !survey.isApart(candidates[at]!))) ?? telling(kinds) ?? "mark";
  const fitting = candidates.filter(
    (column, at) =>
      (kinds[at] === kind || kinds[at] === "mark") && !(survey.isApart(column) && isQuestion(column)),
  );
  const isEnd = (at: number): boolean => fitting.length > 2 && (at < 2 || at >= fitting.length - 2);
  const unloaded = fitting.filter((column, at) => !(isEnd(at) && loadHintOf(column)));
  const odd = new Set(kind === "number" ? misfits(unloaded, survey) : []);
  return withoutSideBlocks(
    unloaded.filter((column) => !odd.has(column)),
    profile,
  );
}

/** Empty columns that touch the ratings are options that nobody rated, unless they go with one, as "Points - Art" does. */
function unratedOptions(sure: ColumnProfile[], possible: ColumnProfile[]): Set<ColumnProfile> {
  const rated = new Set(sure.map(({ heading }) => heading));
  const goesWithOne = ({ heading }: ColumnProfile): boolean =>
    [/^.+? [-–] (.+)$/, /^(.+) [-–] .+?$/].some((pattern) => rated.has(pattern.exec(heading)?.[1] ?? "\n"));
  const empty = possible.filter(
    (column) =>
      column.sample.length === 0 &&
      !column.hint &&
      !isQuestion(column) &&
      !goesWithOne(column) &&
      !isHeadedAsRule(column),
  );
  const reached = new Set(sure.map(({ index }) => index));
  const isBetween = (index: number): boolean => index > sure[0]!.index && index < sure.at(-1)!.index;
  for (const { index } of [...empty, ...empty.toReversed()]) {
    if (isBetween(index) || reached.has(index - 1) || reached.has(index + 1)) reached.add(index);
  }
  return new Set(empty.filter(({ index }) => reached.has(index)));
}

function ratingColumns(profile: Profile, scale: string[] = []): ColumnProfile[] {
  const { header, columns } = profile;
  const isCorner = ({ index, heading }: ColumnProfile): boolean =>
    header !== undefined && index === 0 && !heading;
  const isOverhang = ({ heading, index }: ColumnProfile): boolean =>
    header !== undefined && !heading && index > header.cells.findLastIndex(Boolean);
  const possible = columns.filter(
    (column) =>
      !isCorner(column) &&
      !isOverhang(column) &&
      share(column.sample, (cell) => isTimestamp(cell) || isEmail(cell)) < 0.5,
  );
  const grid = gridColumns(possible);
  const candidates = grid.length > 0 ? grid : possible.filter((column) => !column.hint);
  const survey = new Survey(candidates, scale);
  const sure = surelyRatings(candidates, survey, profile);
  const [first, last] = [sure.at(0), sure.at(-1)];
  if (!first || !last) return [];

  // Doubtful columns are kept rather than dropped, so that their stray values are reported.
  if (grid.length > 0) {
    const questions = new Set(sure.map(({ heading }) => gridOf(heading)?.question));
    return grid.filter(({ heading }) => questions.has(gridOf(heading)?.question));
  }
  const [ratings, isSure, unrated] = [survey.valuesIn(sure), new Set(sure), unratedOptions(sure, possible)];
  return possible.filter((column) => {
    if (isSure.has(column) || unrated.has(column)) return true;
    const isBetween = column.index > first.index && column.index < last.index;
    const [overlap, kind] = [survey.overlap(column, ratings), survey.kindOf(column)];
    // An option may be called "Post" and a pupil "Max".
    if (column.hint) return isBetween && column.hint !== "remark" && overlap >= 0.5 && !countsRows(column);
    if (column.sample.length === 0 || kind === survey.kindOf(first)) return false;
    if (!header) return overlap > 0 && column.index > first.index;
    return (
      overlap > (isBetween ? 0 : 0.25) &&
      (isBetween || column.index === last.index + 1 || column.index === first.index - 1)
    );
  });
}

export function gridCandidates(profile: Profile, scale: string[] = []): Candidate[] {
  const columns = ratingColumns(profile, scale);
  if (columns.length === 0) return [];
  const values = [...new Set(columns.flatMap(({ sample }) => sample))];
  const isKnown = share(values, (text) => kindOfRating(text) ?? labelledNumber(text)) > 0.5;
  const isScale = (isKnown || values.length <= LONGEST_SCALE) && !areUnrelated(columns);
  const questions = [...new Set(gridColumns(columns).map(({ heading }) => gridOf(heading)!.question.trim()))];
  const score = isScale ? familyScore(columns.length) + (isKnown && questions.length > 0 ? 3 : 0) : 0.1;
  const unrated = columns.filter(({ sample }) => sample.length === 0).map(({ label }) => label);
  const doubts: Doubt[] = [];
  if (areUnlikelyRatings(columns)) doubts.push(["odd-scale"]);
  // "Monday [Morning]" asks when someone is free, and not what they want then.
  const rows = columns.map(({ heading }) => gridOf(heading)?.row ?? "");
  const slots = share(rows, namesSlot) < 0.5 ? slotsNamedBy(questions) : undefined;
  if (slots) doubts.push(asSlots(slots));
  else if (questions.length > 1) doubts.push(["questions-joined", { questions }]);
  if (unrated.length > 0) doubts.push(["options-unrated", { labels: unrated }]);
  const uses = columns.map(({ index, heading }): [number, Use] => {
    const scope = slots?.[questions.indexOf(gridOf(heading)?.question.trim() ?? "")];
    return [index, { role: "rating", ...(scope && { scope }) }];
  });
  return [{ layout: "matrix", uses: new Map(uses), score, doubts }];
}
