import { FORBIDDEN } from "../../../wasm/levels";
import type { RuleField } from "../../../wasm/types";
import { loadsOf } from "../model/edit-rules";
import { optionsAmong } from "../model/options";
import { statedRules } from "../model/rules/index";
import type { RuleKind } from "../model/rules/rule";
import { nounOf, type Side, type Work } from "../model/work";
import { capitalised, counted } from "./format";
import { sentenceOf } from "./rule-sentences";
import { boundsText, loadUnit } from "./rules";

/** Past this, forbidden pairs are a property of the data rather than decisions to be listed. */
const MOST_FORBIDDEN_NAMED = 40;

/** The commonest load as the rule, then each other load with those who have it. */
function loadRules({ problem, source }: Work, side: Side): string[] {
  const namesByLoad = new Map<string, string[]>();
  loadsOf(problem, side).forEach((load, index) => {
    const text = load.max === 0 ? "taken out" : boundsText(load, loadUnit(source, side));
    if (!namesByLoad.has(text)) namesByLoad.set(text, []);
    namesByLoad.get(text)!.push(problem[side][index]!);
  });
  const [usual, ...exceptions] = [...namesByLoad].sort(([, a], [, b]) => b.length - a.length);
  const all =
    side === "columns" && problem.slots
      ? counted(problem.columns.length, "session")
      : counted(problem[side].length, nounOf(source, side));
  return [
    `${all}: ${usual?.[0] ?? "none"} each${exceptions.length > 0 ? ", except as follows" : ""}.`,
    ...exceptions.map(([text, names]) => `${capitalised(text)}: ${names.join(", ")}.`),
  ];
}

function forbiddenRules({ problem: { ratings, rows, columns } }: Work): string[] {
  const pairs: string[] = [];
  let count = 0;
  ratings.forEach((levels, row) =>
    levels.forEach((level, column) => {
      if (level === FORBIDDEN && ++count <= MOST_FORBIDDEN_NAMED)
        pairs.push(`${rows[row]!} and ${columns[column]!}`);
    }),
  );
  if (count === 0) return [];
  return [
    count > pairs.length ? `${counted(count, "pair")} are forbidden.` : `Forbidden: ${pairs.join("; ")}.`,
  ];
}

const stated =
  (...kinds: RuleKind[]) =>
  (work: Work) =>
    statedRules(work, kinds).map((rule) => sentenceOf(rule, work.source));

/** A field of `Rules` without an entry here does not compile. */
const SENTENCES: Record<RuleField, (work: Work) => string[]> = {
  rowLoad: (work) => loadRules(work, "rows"),
  columnLoad: (work) => loadRules(work, "columns"),
  groups: ({ problem, source }) =>
    (problem.groups ?? []).map(({ name, columns, min = 0, max }) => {
      const places = boundsText({ min, max }, loadUnit(source, "columns"));
      return `${name} (${optionsAmong(problem, columns).join(", ")}): ${places} in all.`;
    }),
  pins: ({ problem: { pins = [], rows, columns } }) =>
    pins.map(([row, column]) => `Pinned: ${rows[row]!} gets ${columns[column]!}.`),
  slots: stated("slots", "runs"),
  optional: stated("may-close"),
  clashes: stated("clash"),
  bundles: stated("whole"),
  teams: stated("together"),
  quotas: stated("apart", "share", "open-to", "quota"),
  priority: stated("priority"),
  keep: ({ problem: { keep } }) =>
    keep
      ? [
          `Of ${counted(keep.pairs.length, "announced place")}, as few as possible change${keep.extra ? `, or up to ${keep.extra} more` : ""}.`,
        ]
      : [],
};

/** Every rule of the problem, a sentence each. */
export const ruleList = (work: Work): string[] => [
  `Levels, best first: ${work.problem.levels.join(", ")}.`,
  ...Object.values(SENTENCES).flatMap((sentences) => sentences(work)),
  ...forbiddenRules(work),
];
