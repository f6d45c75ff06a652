/** From sheets to a mapping. Every guess is made here, and each gives way to a setting. */
import type { Answers } from "../apply/answers";
import { InputError, refuse } from "../common/input-error";
import { columnsAs, mapped, shapeOf, type MappedSheet } from "../mapping/mapped-sheet";
import { RULE_ROLES, WISH_ROLES, type Mapping, type Meanings } from "../mapping/mapping";
import { Speller } from "../names/speller";
import type { Habits } from "../scale/order";
import { rankMeanings } from "../scale/ranks";
import { settleScale } from "../scale/settle";
import { Tally } from "../scale/tally";
import type { Journal } from "../settings/journal";
import { accountForAnswers, accountForSheet, accountForUnused } from "./account";
import type { Outline } from "./outline";
import { PRESETS } from "./presets";
import { refuseRaggedRows, refuseStrayNames } from "./vet";

function habitsOf({ naming, areBids }: Outline, main: MappedSheet): Habits {
  const blankLevel = shapeOf(main.columns) === "pairs" ? (areBids ? "No bid" : "Not listed") : undefined;
  return { blankLevel, ...PRESETS.get(naming.layout)?.habits(main) };
}

/** The ratings that occur, and what is known of them. Nothing where the wishes are choices. */
export function ratingsIn(outline: Outline, answers: Answers): { tally: Tally; habits: Habits } | undefined {
  const main = outline.sheets.find(({ answers: proposal }) => proposal);
  if (!main || answers.depth !== undefined) return undefined;
  const habits = habitsOf(outline, mapped(main.sheet, main.mapping));
  const tally = new Tally(habits.ratingIn);
  answers.forEachWish((_row, _column, value, place) => tally.add(value, place));
  return { tally, habits };
}

function proposeMeanings(place: string, outline: Outline, answers: Answers, journal: Journal): Meanings {
  const ratings = ratingsIn(outline, answers);
  return ratings
    ? settleScale(place, ratings.tally, journal, ratings.habits)
    : rankMeanings(place, answers.depth!);
}

/** The released settings that stand for parts of the mapping come back with what was used. */
function settleShorthands(main: MappedSheet, { naming }: Outline, journal: Journal): void {
  journal.settle("header", main.header !== undefined);
  if (columnsAs(main, "ranking", "ticks").length > 0) journal.settle("separator", naming.separator);
  if (shapeOf(main.columns) === "pairs" || main.mapping.runsAcross) return;
  const names = columnsAs(main, "name");
  const used = new Set([
    ...names,
    ...columnsAs(main, ...WISH_ROLES, ...RULE_ROLES, "min", "max", "wording", "group", "conflict"),
  ]);
  journal.settle(
    "nameColumns",
    names.map(({ label }) => label),
  );
  journal.settle(
    "ignore",
    main.columns.filter((column) => !used.has(column)).map(({ label }) => label),
  );
}

/** Tells what the outline does with each sheet, and refuses it where the cells contradict it. */
function review(outline: Outline, journal: Journal): void {
  const { naming, sheets } = outline;
  const hasCatalogue = sheets.some(({ mapping }) => mapping.lists === "options");
  for (const { sheet, mapping, corrections, answers, doubts, refusal } of sheets) {
    // Among several further sheets, one that fits nothing is no reason to read none.
    if (refusal && sheets.filter((other) => !other.answers).length === 1) throw refusal;
    for (const doubt of doubts) journal.warn(...doubt);
    if (mapping.lists === "nothing") {
      accountForUnused(sheet, corrections.lists !== undefined, journal);
      continue;
    }
    const view = mapped(sheet, mapping);
    if (answers) {
      if (!corrections.dataRows && !corrections.roles.length) refuseRaggedRows(view);
      refuseStrayNames(view, new Speller(naming.same), hasCatalogue);
      accountForAnswers(view, answers, naming.transpose, journal);
    }
    accountForSheet(view, journal);
  }
}

/** Completes an outline with what the values mean. */
export function propose(place: string, outline: Outline, journal: Journal): Mapping {
  const { naming, sheets, preflib, trial } = outline;
  const main = sheets.find(({ sheet }) => sheet.name === place);
  const isOwnLayout = preflib
    ? naming.layout === "preflib"
    : naming.layout !== "preflib" && naming.layout !== "project";
  if (!isOwnLayout) refuse("wrong-layout", { sheet: place, layout: naming.layout });
  if (trial instanceof InputError) throw trial;
  if (main) settleShorthands(mapped(main.sheet, main.mapping), outline, journal);
  else journal.note("read-as-preflib");
  review(outline, journal);
  if (naming.transpose) journal.warn("turned-round");

  const meanings = trial && proposeMeanings(place, outline, trial, journal);
  const isNeutral =
    main &&
    shapeOf(main.mapping.columns) === "pairs" &&
    (meanings?.scale.neutral ?? naming.layout === "hotcrp");
  const blank = journal.settle(
    "blank",
    preflib?.isCategorical ? "forbidden" : isNeutral ? "neutral" : "last",
  );
  const rounds = journal.given.slots && journal.settle("slots", journal.given.slots);
  return { ...naming, sheets: sheets.map(({ mapping }) => mapping), meanings, blank, rounds };
}
