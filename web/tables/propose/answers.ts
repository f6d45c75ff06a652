/** The likeliest way in which one sheet holds answers, given what a person has said of it. */
import { shapeOf } from "../mapping/mapped-sheet";
import { WISH_ROLES } from "../mapping/mapping";
import type { Corrections } from "../settings/corrections";
import { turned, widthOf, type Sheet } from "../sheets/sheet";
import { within } from "../sheets/spans";
import type { Settings } from "../types";
import { columnsOf, proposeColumns, type AnswersProposal } from "./columns";
import { PRESETS } from "./presets";
import { oddRows, type OddRows } from "./rows/odd-rows";
import { proposeRows } from "./rows/rows";
import { CLOSE } from "./wishes/candidate";

const MOST_ROWS_TO_TURN = 30;

function oddRowsOf(proposal: AnswersProposal, { dataRows }: Corrections): OddRows {
  const { profile, mapping, layout } = proposal;
  const [shape, preset] = [shapeOf(mapping.columns), PRESETS.get(layout)];
  if (preset || !shape || shape === "pairs")
    return { roles: new Map(preset?.rowRoles?.(profile)), doubts: [] };
  const wishes = columnsOf(proposal, ...WISH_ROLES);
  return oddRows(profile, mapping.rows, wishes, {
    isGrid: shape === "grid",
    areGiven: dataRows !== undefined,
  });
}

/** Once the wishes are known, rows that hold none show; without those, the columns are judged again. */
function proposeDown(sheet: Sheet, corrections: Corrections, settings: Settings): AnswersProposal {
  const rows = proposeRows(sheet.rows, corrections, settings.header);
  const first = proposeColumns(sheet, rows, corrections, settings);
  const odd = oddRowsOf(first, corrections);
  const isGiven = (line: number): boolean => corrections.rowRoles.some(([spans]) => within(spans, line));
  const corrected = sheet.rows.map(
    (row, at) => (isGiven(row.line) ? undefined : odd.roles.get(row)) ?? rows[at]!,
  );
  const doubts = odd.doubts.filter(({ line }) => !isGiven(line)).map(({ doubt }) => doubt);

  const isChanged = corrected.some((role, at) => role !== rows[at]);
  const second = isChanged ? proposeColumns(sheet, corrected, corrections, settings) : first;
  return { ...second, doubts: [...second.doubts, ...doubts] };
}

/** A low, wide sheet that made only a matrix, and that nobody has corrected, may have a column for each person. */
function mayRunAcross(
  { layout, profile }: AnswersProposal,
  corrections: Corrections,
  settings: Settings,
): boolean {
  const { runsAcross, headingRows, dataRows, roles, rowRoles } = corrections;
  const said = [
    runsAcross,
    headingRows,
    dataRows,
    roles[0],
    rowRoles[0],
    settings.nameColumns,
    settings.ignore,
    settings.layout,
  ];
  const { rows } = profile.sheet;
  return (
    layout === "matrix" &&
    said.every((value) => value === undefined) &&
    profile.columns.slice(1).every(({ hint }) => !hint) &&
    rows.at(-1)!.line <= MOST_ROWS_TO_TURN &&
    widthOf(rows) > rows.length
  );
}

export function proposeAnswers(sheet: Sheet, corrections: Corrections, settings: Settings): AnswersProposal {
  const down = proposeDown(corrections.runsAcross ? turned(sheet) : sheet, corrections, settings);
  if (!mayRunAcross(down, corrections, settings)) return down;
  const across = proposeDown(turned(sheet), corrections, settings);
  const isBetter = across.layout === "choices" && across.score >= down.score + CLOSE;
  return isBetter ? { ...across, doubts: [["runs-across"], ...across.doubts] } : down;
}
