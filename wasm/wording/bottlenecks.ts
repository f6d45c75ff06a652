/** Puts a bottleneck in words: what is wrong, and a change that would help. */
import type { CoreBottleneck, CoreCause, CoreRuleId } from "#core";
import { columnName, rowName } from "./names";
import { counted, listedNames, listedClauses, number } from "./phrases";
import { RULES } from "../rules/index";
import type { Bottleneck, Problem } from "../types";

/** Whether the rows in a bottleneck miss their minimum, or only their maximum. */
type Missed = "minimum" | "maximum";
type Words = Pick<Bottleneck, "kind" | "message" | "remedy">;

interface Facts {
  rows: string[];
  columns: string[];
  groups: string[];
  needed: number;
  available: number;
  /** Whether the bottleneck holds every column. */
  everywhere: boolean;
  /** What the columns are. */
  noun: "options" | "sessions";
  missed: Missed;
  /** Each as a phrase. */
  rules: string[];
  /** What to do about a rule, if that is known to be enough. */
  cure: string | undefined;
}

function byNumber(names: string[], one: string, many: string): string {
  return names.length === 1 ? one : many;
}

function these(names: string[], noun: string): string {
  return byNumber(names, listedNames(names), `these ${number(names.length)}${noun} (${listedNames(names)})`);
}

function subject(names: string[], noun: string): string {
  return byNumber(names, listedNames(names), these(names, noun).replace("t", "T"));
}

function rowsNeedMore({ rows, columns, groups, needed, available, everywhere, noun, missed }: Facts): Words {
  const who = subject(rows, "");
  const accept = byNumber(rows, "accepts", "accept");
  if (columns.length === 0) {
    return { kind: "rows", message: `${who} ${accept} no option.`, remedy: "Allow at least one option." };
  }
  const need = missed === "minimum" ? byNumber(rows, "needs", "need") : "could take";
  const where = everywhere
    ? `, but all the ${noun} together have`
    : ` and ${accept} only ${these(columns, ` ${noun}`)}, with`;
  const limit = groups.length > 0 ? ` within the limit on ${listedNames(groups)}` : "";
  const lack = counted(needed - available, "place");
  const cures = [
    groups.length > 0
      ? `Allow ${lack} more, in these options and their groups`
      : `Add ${lack} to ${listedNames(columns)}`,
    ...(everywhere ? [] : ["allow another option"]),
    ...(missed === "minimum" ? ["lower a minimum"] : []),
  ];
  return {
    kind: "rows",
    message: `${who} ${need} ${counted(needed, "place")}${where} ${counted(available, "place")} for them${limit}.`,
    remedy: `${cures.join(", or ")}.`,
  };
}

function columnsNeedMore({ rows, columns, groups, needed, available, noun }: Facts): Words {
  const what = subject(columns, ` ${noun}`);
  const quota = groups.length > 0 ? ` to meet the minimum of ${listedNames(groups)}` : "";
  const it = byNumber(columns, "it", "them");
  const supply =
    rows.length === 0
      ? `nobody accepts ${it}`
      : `only ${these(rows, "")} can take ${it}, filling at most ${available}`;
  const more =
    rows.length === 0 ? `allow someone to take ${it}` : "let more people take part, or each take more";
  return {
    kind: "columns",
    message: `${what} must have ${counted(needed, "place")} filled${quota}, but ${supply}.`,
    remedy: `Lower the minimum by ${needed - available} in all, or ${more}.`,
  };
}

function minAboveMax({ rows, columns, groups, needed, available }: Facts): Words {
  return {
    kind: "rule",
    message: `${listedNames([...rows, ...columns, ...groups])} has a minimum of ${needed}, but a maximum of ${available}.`,
    remedy: `Lower the minimum to ${available}, or raise the maximum to ${needed}.`,
  };
}

function pinForbidden({ rows, columns }: Facts): Words {
  return {
    kind: "rule",
    message: `${listedNames(rows)} is pinned to ${listedNames(columns)}, but that pair is forbidden.`,
    remedy: "Remove the pin, or allow the pair.",
  };
}

function pinsAboveMax({ rows, columns, needed, available }: Facts): Words {
  return {
    kind: "rule",
    message: `${listedNames([...rows, ...columns])} has ${counted(needed, "pin")}, but a maximum of ${available}.`,
    remedy: `Remove ${counted(needed - available, "pin")}, or raise the maximum to ${needed}.`,
  };
}

function columnsAboveGroup({ groups, needed, available }: Facts): Words {
  return {
    kind: "rule",
    message: `The minimums and pins in ${listedNames(groups)} come to ${needed}, but its maximum is ${available}.`,
    remedy: `Raise the group's maximum to ${needed}, or lower a minimum or remove a pin in it.`,
  };
}

function groupAboveColumns({ groups, needed, available }: Facts): Words {
  return {
    kind: "rule",
    message: `${listedNames(groups)} has a minimum of ${needed}, but its options can take only ${available}.`,
    remedy: `Lower the group's minimum to ${available}, or add places to its options.`,
  };
}

function conflict({ rules, cure }: Facts): Words {
  return {
    kind: "rule",
    message: `${byNumber(rules, "This rule cannot be kept", "These rules cannot all be kept")}: ${listedClauses(rules)}.`,
    remedy: cure ? `It is enough to ${cure}.` : "Loosen or remove at least one of them.",
  };
}

function rulesLimitSize({ rules, cure, needed, available }: Facts): Words {
  return {
    kind: "rule",
    message:
      `There is room to fill ${counted(needed, "place")}, but ` +
      `${byNumber(rules, "this rule allows", "these rules allow")} only ${available}: ${listedClauses(rules)}.`,
    remedy: `To fill more, ${cure ?? "loosen or remove at least one of them"}.`,
  };
}

const WORDINGS: Record<CoreCause, (facts: Facts) => Words> = {
  rowsNeedMore,
  columnsNeedMore,
  minAboveMax,
  pinForbidden,
  pinsAboveMax,
  columnsAboveGroup,
  groupAboveColumns,
  conflict,
  rulesLimitSize,
};

export function describeBottleneck(problem: Problem, found: CoreBottleneck, missed: Missed): Bottleneck {
  const { needed, available } = found;
  const rows = Array.from(found.rows);
  const columns = Array.from(found.columns);
  const groups = Array.from(found.groups);
  const inWords = ({ rule, index }: CoreRuleId) => RULES[rule].describe(problem, index);
  const words = WORDINGS[found.cause]({
    rows: rows.map((row) => rowName(problem, row)),
    columns: columns.map((column) => columnName(problem, column)),
    groups: groups.map((group) => problem.groups![group]!.name),
    needed,
    available,
    noun: problem.slots ? "sessions" : "options",
    everywhere: columns.length === problem.ratings[0]!.length,
    missed,
    // Loads come first in the core's list, and are the least telling.
    rules: found.rules.toReversed().map((id) => inWords(id).rule),
    cure: found.cure && inWords(found.cure).cure,
  });
  const rules = found.rules.map(({ rule, index }) => ({ field: rule, index }));
  return { ...words, rows, columns, groups, ...(rules.length > 0 && { rules }), needed, available };
}
