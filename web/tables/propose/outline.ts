/**
 * The first half of a proposal: what each sheet lists, and the role of each row and column.
 * No cell can make it fail, so it can always be shown.
 */
import type { Answers } from "../apply/answers";
import type { Cast } from "../apply/draft";
import { readAnswers } from "../apply/read-answers";
import { InputError } from "../common/input-error";
import type { Preflib } from "../files/preflib";
import { blocksIn, columnsAs, carriedColumns, mapped, shapeOf } from "../mapping/mapped-sheet";
import { WISH_ROLES, type Naming } from "../mapping/mapping";
import { Roster } from "../names/roster";
import { Speller } from "../names/speller";
import { correctionsFor, sameIn, type Corrections } from "../settings/corrections";
import { SILENT, type Journal } from "../settings/journal";
import { textUnder } from "../sheets/frame";
import { cellAt, type Sheet } from "../sheets/sheet";
import type { Detail, Settings } from "../types";
import { speaksOfReviews } from "../vocabulary/headings";
import { proposeAnswers } from "./answers";
import { columnsOf, type AnswersProposal } from "./columns";
import { proposeFurther, type FurtherProposal } from "./further/further";
import type { Known } from "./further/subject";
import { PRESETS } from "./presets";
import { withBlocksMatched } from "./rules/match-blocks";
import { isWish } from "./uses";

interface Corrected {
  sheet: Sheet;
  corrections: Corrections;
}

export interface SheetOutline extends Corrected, FurtherProposal {
  /** For a sheet of answers. */
  answers?: AnswersProposal;
}

export interface Outline {
  naming: Naming;
  areBids: boolean;
  sheets: SheetOutline[];
  /** Where no sheet holds the ratings. */
  preflib: Preflib | undefined;
  /** What the sheets of answers hold when they are read so, or why they cannot be. */
  trial: Answers | InputError | undefined;
}

export const saysAnswers = ({ lists, roles }: Corrections): boolean =>
  lists ? lists === "answers" : roles.some(([, { role }]) => isWish(role));

function outlineAnswers({ sheet, corrections }: Corrected, settings: Settings): SheetOutline {
  const answers = proposeAnswers(sheet, corrections, settings);
  return { sheet, corrections, answers, mapping: answers.mapping, doubts: answers.doubts };
}

function tryAnswers(outlines: SheetOutline[], naming: Naming): Answers | InputError {
  try {
    const sheets = outlines.map(({ sheet, mapping }) => mapped(sheet, mapping));
    return readAnswers(sheets, naming, new Speller(naming.same), SILENT);
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}

function looksLikeBids(proposal: AnswersProposal): boolean {
  const { layout, profile } = proposal;
  const telling = { pairs: profile.columns, matrix: columnsOf(proposal, "name") }[layout as string] ?? [];
  return PRESETS.get(layout)?.areBids ?? telling.some(({ heading }) => speaksOfReviews(heading));
}

function settleNaming(lead: AnswersProposal | undefined, journal: Journal): Naming {
  const { separator = "", same = [], repeats = "latest" } = journal.given;
  return {
    layout: journal.settle("layout", lead?.layout ?? "preflib"),
    transpose: journal.settle("transpose", lead?.looksTransposed ?? false),
    separator: separator || (lead?.separator ?? ";"),
    same: same.map(sameIn),
    repeats,
  };
}

function knownFrom(
  { naming, areBids, preflib, trial }: Omit<Outline, "sheets">,
  lead: AnswersProposal | undefined,
): Known {
  const nobody: Cast = { rows: new Roster(), columns: new Roster() };
  const cast = trial instanceof InputError ? nobody : (trial ?? preflib!.readDraft(new Speller(naming.same)));
  const rows = naming.transpose ? cast.columns : cast.rows;
  return {
    rows,
    details: rows.details,
    blocks: lead ? blocksIn([lead.mapping]) : [],
    columns: naming.transpose ? cast.rows : cast.columns,
    groups: new Roster(),
    wishHeadings: lead ? columnsOf(lead, ...WISH_ROLES).map(({ heading }) => heading) : [],
    takesTitles: lead !== undefined && shapeOf(lead.mapping.columns) === "lists",
    areBids,
  };
}

const detailsIn = ({ sheet, mapping }: SheetOutline): Detail[] => {
  const view = mapped(sheet, mapping);
  return carriedColumns(view).map(({ heading, index }) => ({
    heading,
    values: view.rows.map((row) => cellAt(row, index)),
  }));
};

/** Limits are known by the groups and the people's details that other sheets name, so sheets may get a second look. */
function outlineFurther(pending: Corrected[], known: Known): SheetOutline[] {
  const outline = ({ sheet, corrections }: Corrected): SheetOutline => ({
    sheet,
    corrections,
    ...proposeFurther(sheet, corrections, known),
  });
  const first = pending.map(outline);
  const grouping = first.filter(({ sheet, mapping }) => {
    const view = mapped(sheet, mapping);
    const groups = columnsAs(view, "group");
    const names = groups.length > 0 ? view.rows.map((row) => textUnder(row, groups)).filter(Boolean) : [];
    for (const name of names) if (known.groups.find(name) === undefined) known.groups.add(name);
    return names.length > 0;
  });
  const details = first.filter(({ mapping }) => mapping.lists === "people").flatMap(detailsIn);
  known.details.push(...details);
  const mayChange = (item: SheetOutline): boolean =>
    (grouping.length > 0 && !grouping.includes(item)) ||
    (details.length > 0 && item.mapping.lists === "options");
  return first.map((item) => (mayChange(item) ? outline(item) : item));
}

/** `main` holds the ratings, unless a PrefLib file does. */
export function outlineOf(
  sheets: Sheet[],
  main: Sheet | undefined,
  preflib: Preflib | undefined,
  journal: Journal,
): Outline {
  const { given } = journal;
  const all = sheets.map((sheet) => ({
    sheet,
    corrections: correctionsFor(sheet, sheets, given, sheet === main),
  }));
  const own = all.filter(({ sheet }) => sheet === main);
  const joined = all.filter(({ sheet, corrections }) => main && sheet !== main && saysAnswers(corrections));
  const answering = [
    ...own.map((item) => outlineAnswers(item, given)),
    ...joined.map((item) => outlineAnswers(item, { scale: given.scale, layout: given.layout })),
  ];

  const lead = answering[0]?.answers;
  const naming = settleNaming(lead, journal);
  const areBids = journal.settle("bids", lead ? looksLikeBids(lead) : preflib?.looksLikeBids === true);
  const outline = { naming, areBids, preflib, trial: lead && tryAnswers(answering, naming) };

  const pending = all.filter((item) => !own.includes(item) && !joined.includes(item));
  const further = pending.length > 0 ? outlineFurther(pending, knownFrom(outline, lead)) : [];
  const position = ({ sheet }: SheetOutline): number => sheets.indexOf(sheet);
  const inOrder = [...answering, ...further].sort((a, b) => position(a) - position(b));
  return { ...outline, sheets: withBlocksMatched(inOrder, new Speller(naming.same)) };
}
