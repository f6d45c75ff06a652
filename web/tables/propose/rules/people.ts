/** The columns beside a person's name that give a rule: a team, company to keep or avoid, a priority. */
import { largest, share, tallied, variety } from "../../common/collections";
import { optionKey } from "../../common/text";
import { peopleIn } from "../../names/items";
import type { Roster } from "../../names/roster";
import { turnIn } from "../../rules/priority";
import { LARGEST_LIKELY_TEAM } from "../../rules/teams";
import { SAMPLE, textUnder } from "../../sheets/frame";
import { cellAt } from "../../sheets/sheet";
import { likeliestName } from "../../names/spelling";
import { companyAskedBy, namesNobody, ruleHintOf } from "../../vocabulary/rules";
import { tickIn } from "../../vocabulary/ticks";
import { isNumeric, type ColumnProfile, type Profile } from "../profile";
import { allOf, NO_RULE, onlyDoubt, type RuleGuess } from "./guess";

/** Each is held against every name. */
const MOST_SLIPS_JUDGED = 10;

const COMPANY_DOUBTS = { together: "column-keeps-together", apart: "column-keeps-apart" } as const;

export interface People {
  /** The columns that name the person of each row. */
  names: ColumnProfile[];
  /** Asked for only where a column may name people. */
  roster: () => Roster;
}

/** A class is a group too, but a large one, and everybody has one. */
function asTeam(column: ColumnProfile, { rows }: Profile): RuleGuess | undefined {
  const isHeaded = ruleHintOf(column.heading) === "team";
  if (!isHeaded && column.hint !== "group") return undefined;
  const labels = rows.map((row) => cellAt(row, column.index)).filter((cell) => !namesNobody(cell));
  const size = largest([...tallied(labels.map(optionKey)).values()]);
  const isOptional = /^gr/i.test(column.heading) && labels.length < 0.9 * rows.length;
  if (
    size < 2 ||
    !(isHeaded || isOptional) ||
    share(labels, (label) => /^\D+$/.test(label) && tickIn(label)) > 0.5
  )
    return undefined;
  if (size > LARGEST_LIKELY_TEAM) return onlyDoubt("teams-only-a-detail", { label: column.label, size });
  return {
    uses: [[column.index, { role: "team" }]],
    doubts: [["column-gives-teams", { label: column.label }]],
  };
}

function asPriority(column: ColumnProfile): RuleGuess | undefined {
  if (ruleHintOf(column.heading) !== "priority") return undefined;
  return share(column.sample, (cell) => turnIn(cell) !== undefined) > 0.5
    ? { uses: [[column.index, { role: "priority" }]], doubts: [] }
    : onlyDoubt("priority-only-a-detail", { label: column.label });
}

/** The names in a column's first cells, without each row's own. */
function othersIn(column: ColumnProfile, { rows }: Profile, { names, roster }: People): string[] {
  const filled = rows.filter((row) => cellAt(row, column.index)).slice(0, SAMPLE);
  return filled.flatMap((row) => {
    const own = roster().find(textUnder(row, names));
    return peopleIn(cellAt(row, column.index), roster()).filter(
      (name) => own === undefined || roster().find(name) !== own,
    );
  });
}

/** The part of some names that are people's, or slips for them. */
function knownShare(names: string[], roster: Roster): number {
  const unknown = names.filter((name) => roster.findLoosely(name) === undefined && !roster.isAmbiguous(name));
  const slips = share(unknown.slice(0, MOST_SLIPS_JUDGED), (name) => likeliestName(roster.names, name));
  return 1 - ((1 - slips) * unknown.length) / names.length;
}

function asCompany(column: ColumnProfile, profile: Profile, people: People): RuleGuess | undefined {
  const [hint, role] = [ruleHintOf(column.heading), companyAskedBy(column.heading)];
  const isCounts = isNumeric(column) && variety(column.sample) < 0.5;
  const areTicks = column.sample.every((cell) => tickIn(cell) !== undefined);
  if (isCounts || areTicks || (!role && isNumeric(column))) return undefined;
  const names = othersIn(column, profile, people);
  if (names.length === 0) return undefined;
  if (hint === "together" || hint === "apart") return { uses: [[column.index, { role: hint }]], doubts: [] };
  if (role && knownShare(names, people.roster()) >= 0.5)
    return { uses: [[column.index, { role }]], doubts: [[COMPANY_DOUBTS[role], { label: column.label }]] };
  const exact = share(names, (name) => people.roster().find(name) !== undefined);
  if (exact <= (role ? 0 : 0.5) || isNumeric(column)) return undefined;
  return onlyDoubt("company-only-a-detail", { label: column.label });
}

export function proposePeopleRules(columns: ColumnProfile[], profile: Profile, people: People): RuleGuess {
  return allOf(
    columns
      .filter(({ sample }) => sample.length > 0)
      .map(
        (column) =>
          asPriority(column) ?? asCompany(column, profile, people) ?? asTeam(column, profile) ?? NO_RULE,
      ),
  );
}
