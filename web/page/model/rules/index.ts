/** Every kind of rule, in the order of the list. A kind without an entry here does not compile. */
import type { Speller } from "../../../tables/names/speller";
import { Finder } from "../finder";
import type { Data } from "../work";
import { apart } from "./apart";
import { clash } from "./clash";
import { mayClose } from "./may-close";
import { openTo } from "./open-to";
import { priority } from "./priority";
import { quota } from "./quota";
import { quotasMeaning, sharesIn, withQuotas } from "./quotas";
import type { NewKind, Rule, RuleKind, RuleModel } from "./rule";
import { runs } from "./runs";
import { share } from "./share";
import { slots } from "./slots";
import { together } from "./together";
import { whole } from "./whole";

const ADDABLE: { [Kind in NewKind]: RuleModel<Kind> } = {
  slots,
  runs,
  "may-close": mayClose,
  share,
  "open-to": openTo,
  clash,
  priority,
  apart,
  together,
};

const MODELS: { [Kind in RuleKind]: Omit<RuleModel<Kind>, "add"> } = { ...ADDABLE, whole, quota };

export const isAddable = (rule: Rule): rule is Rule<NewKind> => rule.kind in ADDABLE;

export const statedRules = (data: Data, kinds = Object.keys(MODELS) as RuleKind[]): Rule[] =>
  kinds.flatMap((kind): Rule[] => MODELS[kind].stated(data));

export const withRule = <Kind extends NewKind>(data: Data, rule: Rule<Kind>, speller?: Speller): Data =>
  ADDABLE[rule.kind].add(data, rule, new Finder(data, speller));

export const withoutRule = <Kind extends RuleKind>(data: Data, rule: Rule<Kind>, speller?: Speller): Data =>
  MODELS[rule.kind].remove(data, rule, new Finder(data, speller));

/** The limits that go by a detail, stated again for people who have joined, or whose details have changed. */
export function withClassRulesOf(before: Data, after: Data): Data {
  const rules = [...share.stated(before), ...openTo.stated(before)];
  const isOutdated = new Set([
    ...sharesIn(before).flatMap(({ quotas }) => quotas),
    ...quotasMeaning("open-to", before),
  ]);
  const gone = after.problem.quotas?.filter((_, index) => isOutdated.has(before.problem.quotas![index]!));
  return rules.reduce((data, rule) => withRule(data, rule), withQuotas(after, { gone }));
}
