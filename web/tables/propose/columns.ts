/** A role for each column of a sheet of answers, once its rows are known. */
import { shapeOf } from "../mapping/mapped-sheet";
import type { Role, RowRole, SheetMapping, Use } from "../mapping/mapping";
import { columnsLabelled, givenUses } from "../settings/columns";
import type { Corrections } from "../settings/corrections";
import type { Sheet } from "../sheets/sheet";
import type { Layout, Settings } from "../types";
import type { Doubt } from "./doubt";
import { proposeIdentity } from "./identity";
import { profileOf, usesOf, withHints, type ColumnProfile, type Profile } from "./profile";
import { proposeAnswerRules } from "./rules/answers";
import { withScopes } from "./rules/options";
import { isWish, mappingOf, overruled, rolesIn } from "./uses";
import type { Candidate } from "./wishes/candidate";
import { likeliestSeparator } from "./wishes/cell-lists";
import { chooseCandidate, SHAPES } from "./wishes/choose";
import { isTransposed } from "./wishes/orientation";

export interface AnswersProposal {
  mapping: SheetMapping;
  profile: Profile;
  layout: Layout;
  score: number;
  /** The columns whose roles a person gave. */
  given: Map<number, Use>;
  rival: Candidate | undefined;
  doubts: Doubt[];
  separator: string;
  looksTransposed: boolean;
}

const TURN_ROUND: Doubt = ["headings-look-like-people"];

/** The columns that have one of these roles, in the order of the sheet. */
export const columnsOf = (
  { profile, mapping }: Pick<AnswersProposal, "profile" | "mapping">,
  ...roles: Role[]
): ColumnProfile[] => profile.columns.filter(({ index }) => roles.includes(mapping.columns[index]!.role));

/** The roles that settings give. Without names, `option` beside several ratings names the rows of a transposed matrix. */
function rolesGiven(
  profile: Profile,
  corrections: Corrections,
  { nameColumns = [] }: Settings,
): { given: Map<number, Use>; namesOptions: boolean } {
  const names = usesOf(columnsLabelled(profile, nameColumns, "nameColumns"), "name");
  const given = new Map([...names, ...withScopes(givenUses(profile, corrections), profile, [])]);
  const having = (role: Role): number[] =>
    [...given].flatMap(([index, use]) => (use.role === role ? [index] : []));
  const options = having("name").length === 0 && having("rating").length > 1 ? having("option") : [];
  for (const index of options) given.set(index, { role: "name" });
  return { given, namesOptions: options.length > 0 };
}

/** All but the rules, unless they are given. */
function proposeWishes(
  profile: Profile,
  rows: RowRole[],
  { given, namesOptions }: ReturnType<typeof rolesGiven>,
  settings: Settings,
): AnswersProposal {
  const hinted = withHints(profile, given);
  const aside = new Set(columnsLabelled(hinted, settings.ignore ?? [], "ignore"));
  const { best, rival } = chooseCandidate(
    { ...hinted, columns: hinted.columns.filter((column) => !aside.has(column)) },
    given,
    settings,
  );

  // Columns that lose their wishes to the given ones are judged afresh, with all the others that hold none.
  const areWishesGiven = rolesIn(given).some(isWish);
  const wishes = new Map([...best.uses].filter(([, { role }]) => !(areWishesGiven && isWish(role))));
  const spare = hinted.columns.filter(({ index }) => !wishes.has(index) && !given.has(index));
  const hasNames =
    settings.nameColumns !== undefined || SHAPES[best.layout] === "pairs" || rolesIn(given).includes("name");
  const identity = proposeIdentity(hinted, spare, { hasNames, noLoads: aside });
  const mapping = mappingOf(
    profile.sheet,
    "answers",
    rows,
    overruled(new Map([...identity.uses, ...wishes]), given),
  );

  const having = (...roles: Role[]): ColumnProfile[] => columnsOf({ profile, mapping }, ...roles);
  const isGrid = shapeOf(mapping.columns) === "grid";
  const transposed = namesOptions ? "yes" : isGrid && isTransposed(profile, having("rating"), having("name"));
  const guessed = areWishesGiven ? undefined : best;
  return {
    mapping,
    profile,
    layout: best.layout,
    score: best.score,
    given,
    rival,
    doubts: [
      ...(guessed?.doubts ?? []),
      ...identity.doubts,
      ...(transposed === "perhaps" ? [TURN_ROUND] : []),
    ],
    separator:
      guessed?.separator ?? likeliestSeparator(having("ranking", "ticks").flatMap(({ sample }) => sample)),
    looksTransposed: transposed === "yes",
  };
}

/** Rules are known by the names, which are known by the wishes. So wishes that prove to be rules call for a second look. */
export function proposeColumns(
  sheet: Sheet,
  rows: RowRole[],
  corrections: Corrections,
  settings: Settings,
): AnswersProposal {
  const profile = profileOf(sheet, rows);
  const said = rolesGiven(profile, corrections, settings);
  const first = proposeWishes(profile, rows, said, settings);
  const aside = new Set(columnsLabelled(profile, settings.ignore ?? [], "ignore").map(({ index }) => index));
  const { uses, doubts } = proposeAnswerRules(first, settings.transpose ?? first.looksTransposed, aside);
  const withRules = (proposal: AnswersProposal): AnswersProposal => {
    const rules = new Map(uses);
    const columns = proposal.mapping.columns.map((use, index) => rules.get(index) ?? use);
    return {
      ...proposal,
      mapping: { ...proposal.mapping, columns },
      given: said.given,
      doubts: [...proposal.doubts, ...doubts],
    };
  };
  if (!uses.some(([index]) => isWish(first.mapping.columns[index]!.role))) return withRules(first);
  const second = proposeWishes(
    profile,
    rows,
    { ...said, given: new Map([...uses, ...said.given]) },
    settings,
  );
  // Where nothing else is wished for, people choose each other.
  return second.score > 0 ? withRules(second) : first;
}
