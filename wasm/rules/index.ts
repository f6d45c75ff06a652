/** Every rule, by its field. A field of `Rules` without an entry here does not compile. */
import type { CoreBrokenRule } from "#core";
import { pairName } from "../wording/names";
import { counted } from "../wording/phrases";
import type { BrokenRule, Problem, RuleField } from "../types";
import { bundles } from "./bundles";
import { clashes } from "./clashes";
import { groups } from "./groups";
import { keep } from "./keep";
import { columnLoad, rowLoad } from "./loads";
import { optional } from "./optional";
import { pins } from "./pins";
import { priority } from "./priority";
import { quotas } from "./quotas";
import type { Rule, Dimensions } from "./rule";
import { slots } from "./slots";
import { teams } from "./teams";

export const RULES = {
  rowLoad,
  columnLoad,
  groups,
  pins,
  optional,
  slots,
  clashes,
  bundles,
  teams,
  quotas,
  keep,
  priority,
} satisfies Record<RuleField, Rule<unknown>>;

export type CoreRules = { [Field in RuleField]: ReturnType<(typeof RULES)[Field]["encode"]> };

export function encodeRules(problem: Problem, shape: Dimensions): CoreRules {
  const fields = Object.keys(RULES) as RuleField[];
  return Object.fromEntries(
    fields.map((field) => [field, RULES[field].encode(problem[field], field, shape)]),
  ) as CoreRules;
}

export function describeBrokenRule(problem: Problem, broken: CoreBrokenRule): BrokenRule {
  const { rule: kind, row, column, pairs, needed } = broken;
  switch (kind) {
    case "forbidden":
      return { kind, row, column, message: `${pairName(problem, [row, column])} is forbidden.` };
    case "repeated":
      return { kind, row, column, message: `${pairName(problem, [row, column])} appears more than once.` };
    case "size":
      return {
        kind,
        message: `The allocation fills ${counted(pairs, "place")}, but the rules allow ${needed}.`,
      };
    default:
      return RULES[kind].describeBroken(problem, broken);
  }
}
