/** Which of the files and sheets holds the ratings. */
import { highest, sum } from "../common/collections";
import { InputError, refuse } from "../common/input-error";
import type { Content } from "../files/open";
import { shapeOf } from "../mapping/mapped-sheet";
import { calledBy, correctionsFor } from "../settings/corrections";
import type { Journal } from "../settings/journal";
import type { Sheet } from "../sheets/sheet";
import type { Settings } from "../types";
import { isConflict, ratingKey } from "../vocabulary/ratings";
import { topicOf } from "../vocabulary/topics";
import { proposeAnswers } from "./answers";
import { columnsOf, type AnswersProposal } from "./columns";
import { loadHintOf } from "./load-hints";
import { saysAnswers } from "./outline";
import { familyScore } from "./wishes/candidate";

/** In bits, beside the score of a sheet's likeliest reading. */
const WEIGHTS = {
  project: 900,
  preflib: 800,
  said: 400,
  hidden: -200,
  listsRules: -15,
  listsLoads: -6,
  namedOtherwise: -6,
};
const MOST_ROWS_JUDGED = 300;
const MOST_EVIDENCE = 20;

type Sign = [isThere: unknown, weight: number];

/** Pairs that are only forbidden or pinned. */
function listsRules(proposal: AnswersProposal): boolean {
  const isRule = (cell: string): boolean => isConflict(ratingKey(cell)) || /^(?:-?1|0)$/.test(cell);
  return (
    shapeOf(proposal.mapping.columns) === "pairs" &&
    columnsOf(proposal, "rating").every(({ sample }) => sample.every(isRule))
  );
}

/** Loads, and too little beside them to be ratings. */
const listsLoads = ({ layout, profile, score }: AnswersProposal): boolean =>
  layout !== "choices" && profile.columns.some(loadHintOf) && score < familyScore(4);

function likelihood(sheet: Sheet, sheets: Sheet[], given: Settings): number {
  const own = correctionsFor(sheet, sheets, given, false);
  if (saysAnswers(own)) return WEIGHTS.said;
  if (own.lists ?? own.roles.some(([, { role }]) => role === "option")) return -WEIGHTS.said;
  const top = { ...sheet, rows: sheet.rows.slice(0, MOST_ROWS_JUDGED) };
  try {
    const proposal = proposeAnswers(top, correctionsFor(sheet, sheets, given, true), { scale: given.scale });
    const signs: Sign[] = [
      [sheet.hidden?.sheet, WEIGHTS.hidden],
      [listsRules(proposal), WEIGHTS.listsRules],
      [listsLoads(proposal), WEIGHTS.listsLoads],
      [topicOf(sheet.name), WEIGHTS.namedOtherwise],
    ];
    const evidence = Math.max(-2, Math.min(proposal.score, MOST_EVIDENCE)) + Math.log2(sheet.rows.length);
    return evidence + sum(signs.map(([isThere, weight]) => (isThere ? weight : 0)));
  } catch (error) {
    // The settings name columns that this sheet lacks.
    if (error instanceof InputError) return 2 * WEIGHTS.hidden;
    throw error;
  }
}

export function chooseMain(contents: Content[], sheets: Sheet[], journal: Journal): Content {
  if (contents.length === 1) return contents[0]!;
  const guess = highest(contents, (content) =>
    content.kind === "sheet" ? likelihood(content.sheet, sheets, journal.given) : WEIGHTS[content.kind],
  )!;
  const name = journal.settle("sheet", guess.name);
  const [main] = calledBy(name, contents);
  if (!main) refuse("no-such-sheet", { name, sheets: contents.map((content) => content.name) });
  journal.note("ratings-from", { sheet: main.name });
  return main;
}
