/** The columns of a sheet of answers that give rules, once its names and wishes are known. */
import { share } from "../../common/collections";
import { shapeOf } from "../../mapping/mapped-sheet";
import { WISH_ROLES } from "../../mapping/mapping";
import { Roster } from "../../names/roster";
import { textUnder } from "../../sheets/frame";
import { cellAt } from "../../sheets/sheet";
import { kindOfRating } from "../../vocabulary/ratings";
import { companyAskedBy, ruleHintOf } from "../../vocabulary/rules";
import { columnsOf, type AnswersProposal } from "../columns";
import type { ColumnProfile, Profile } from "../profile";
import { Values } from "../wishes/families";
import { NO_RULE, type RuleGuess } from "./guess";
import { proposeOptionRules } from "./options";
import { proposePeopleRules } from "./people";

function rosterOf({ rows }: Profile, names: ColumnProfile[], ids: ColumnProfile[]): Roster {
  const roster = new Roster();
  for (const row of rows) {
    const name = textUnder(row, names);
    roster.add(
      name,
      ids.map(({ index }) => cellAt(row, index)),
    );
  }
  return roster;
}

/** Wishes that are headed like a rule. An option may be called "Tandem" or "Cooking with friends", but its cells tell. */
function mistakenWishes(proposal: AnswersProposal): ColumnProfile[] {
  const [wishes, values] = [columnsOf(proposal, ...WISH_ROLES), new Values(proposal.profile)];
  return wishes.filter((column, at) => {
    const hint = ruleHintOf(column.heading);
    if (hint === "priority") return at < 2 || at === wishes.length - 1;
    if (hint ?? column.hint === "group")
      return values.overlap(column, values.among(wishes.toSpliced(at, 1))) < 0.9;
    return companyAskedBy(column.heading) && share(column.sample, kindOfRating) < 0.5;
  });
}

/** `aside` are the columns that a person said hold nothing. */
export function proposeAnswerRules(
  proposal: AnswersProposal,
  isTransposed: boolean,
  aside: Set<number>,
): RuleGuess {
  const { profile, mapping, given } = proposal;
  if (shapeOf(mapping.columns) === "pairs") return NO_RULE;
  const isFree = ({ index }: ColumnProfile): boolean => !given.has(index) && !aside.has(index);
  const spare = [...columnsOf(proposal, "detail", "conflict"), ...mistakenWishes(proposal)].filter(isFree);
  if (isTransposed) {
    const people = columnsOf(proposal, "rating").length;
    return proposeOptionRules(spare, profile, { people, details: [], blocks: [] });
  }
  const isOthers = (column: ColumnProfile): boolean =>
    isFree(column) && companyAskedBy(column.heading) !== undefined;
  const [ids, named] = [columnsOf(proposal, "id"), columnsOf(proposal, "name")];
  const own = ids.filter((column) => !isOthers(column));
  const rankOf = ({ index }: ColumnProfile): number => mapping.columns[index]!.rank ?? 0;
  const names = named.length > 0 ? named.sort((a, b) => rankOf(a) - rankOf(b)) : own.slice(0, 1);
  let roster: Roster | undefined;
  return proposePeopleRules([...spare, ...ids.filter(isOthers)], profile, {
    names,
    roster: () => (roster ??= rosterOf(profile, names, own)),
  });
}
