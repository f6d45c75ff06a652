/** Each rule as a plain sentence. A kind without an entry here does not compile. */
import type { Load } from "../../../wasm/types";
import { listed } from "../../tables/common/wording";
import type { Source } from "../../tables/types";
import type { Rule, RuleKind, Who } from "../model/rules/rule";
import { number } from "./format";

interface Words {
  /** "workshop". */
  option: string;
  list: (names: string[]) => string;
  people: (who: Who) => string;
}

function howMany({ min = 0, max }: Load): string {
  if (max === undefined) return `at least ${number(min)}`;
  if (min === max) return `exactly ${number(max)}`;
  return min > 0 ? `${number(min)} to ${number(max)}` : `at most ${number(max)}`;
}

function eachOf(options: string[] | undefined, { option, list }: Words): string {
  if (!options) return `Each ${option}`;
  return options.length > 1 ? `Each of ${list(options)}` : list(options);
}

const SENTENCES: { [Kind in RuleKind]: (rule: Rule<Kind>, words: Words) => string } = {
  slots: ({ names }, { list, option }) =>
    names.length > 1
      ? `The slots are ${list(names)}, with one ${option} in each.`
      : `Nobody takes more than one ${option} in ${list(names)}.`,
  runs({ options, runs }, { list }) {
    const [who, many] = [list(options), options.length > 1];
    if (runs.length === 0) return many ? `${who} are in no slot.` : `${who} is in no slot.`;
    const when = list(runs.map((run) => run.join(" + ")));
    if (runs.some((run) => run.length > 1))
      return many ? `${who} each fill ${when}.` : `${who} fills ${when}.`;
    return many ? `${who} run only in ${when}.` : `${who} runs only in ${when}.`;
  },
  "may-close": ({ options }, words) =>
    `${options ? eachOf(options, words) : `Any ${words.option}`} is cancelled if it misses its minimum.`,
  share: ({ detail, load, options }, words) =>
    `${eachOf(options, words)} takes ${howMany(load)} from each “${detail}”.`,
  "open-to": ({ options, who }, { list, people }) =>
    `${list(options)} ${options.length > 1 ? "are" : "is"} open only to ${people(who)}.`,
  clash: ({ options }, { list }) => `Nobody takes more than one of ${list(options)}.`,
  priority: ({ who, turn, strict }, { people }) =>
    `Priority ${turn} goes to ${people(who)}, ${strict ? "whatever that costs the rest" : "where the counts are the same"}.`,
  apart: ({ who }, { people }) => `Keep ${people(who)} apart.`,
  together: ({ who }, { people }) => `Keep ${people(who)} together.`,
  whole: ({ options }, { list }) => `Whoever takes one of ${list(options)} takes them all.`,
  quota: ({ name, who, load, options }, words) =>
    `${eachOf(options, words)} takes ${howMany(load)} of ${name} (${words.people(who)}).`,
};

/** Lists stop after the `most` names. */
export function sentenceOf<Kind extends RuleKind>(rule: Rule<Kind>, source: Source, most = Infinity): string {
  const list = (names: string[]) => (names.length > 0 ? listed(names, most) : "nobody");
  const people = (who: Who) =>
    "names" in who ? list(who.names) : `those with “${who.detail}” ${list(who.values)}`;
  return SENTENCES[rule.kind](rule, { option: source.columnNoun.one, list, people });
}
