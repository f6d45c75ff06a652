import { isRecord } from "../common/collections";
import { refuse } from "../common/input-error";
import type { Message } from "../messages";
import { MOST_SLOTS } from "../sessions/plan";
import { LAYOUTS, type Settings } from "../types";

type Rule = [fault: (name: string) => Message, accepts: (value: unknown) => boolean];

const isCount = (value: unknown): boolean => Number.isInteger(value) && Number(value) >= 0;

const oneOf = (...values: string[]): Rule => [
  (name) => ["setting-not-one-of", { name, allowed: values }],
  (value) => values.some((allowed) => allowed === value),
];
const TEXT: Rule = [(name) => ["setting-not-text", { name }], (value) => typeof value === "string"];
const FLAG: Rule = [(name) => ["setting-not-a-flag", { name }], (value) => typeof value === "boolean"];
const TEXTS: Rule = [
  (name) => ["setting-not-texts", { name }],
  (value) => Array.isArray(value) && value.every((item) => typeof item === "string"),
];
const LOAD: Rule = [
  (name) => ["setting-not-a-load", { name }],
  (value) =>
    isRecord(value) && isCount(value.min ?? 0) && (value.max === Infinity || isCount(value.max ?? 1)),
];

const RULES: Record<keyof Settings, Rule> = {
  layout: oneOf(...LAYOUTS),
  sheet: TEXT,
  encoding: TEXT,
  header: FLAG,
  nameColumns: TEXTS,
  ignore: TEXTS,
  lists: TEXTS,
  runs: TEXTS,
  headingRows: TEXTS,
  dataRows: TEXTS,
  rowRoles: TEXTS,
  roles: TEXTS,
  separator: TEXT,
  same: TEXTS,
  transpose: FLAG,
  scale: TEXTS,
  forbid: TEXTS,
  highIsBest: FLAG,
  bySign: FLAG,
  blank: oneOf("last", "forbidden", "neutral"),
  repeats: oneOf("latest", "first", "all"),
  bids: FLAG,
  capacity: LOAD,
  perRow: LOAD,
  mayClose: FLAG,
  slots: [
    (name) => ["setting-out-of-range", { name, limit: MOST_SLOTS }],
    (value) => isCount(value) && Number(value) >= 1 && Number(value) <= MOST_SLOTS,
  ],
  priority: oneOf("ties", "strict"),
  guessed: [(name) => ["setting-not-an-object", { name }], isRecord],
};

/** Callers need not be written in TypeScript. */
export function checkSettings(settings: unknown): Settings {
  if (!isRecord(settings)) refuse("settings-not-an-object");
  const entries = Object.entries(settings).filter(([, value]) => value !== undefined);
  for (const [name, value] of entries) {
    if (!Object.hasOwn(RULES, name)) refuse("setting-unknown", { name, allowed: Object.keys(RULES) });
    const [fault, accepts] = RULES[name as keyof Settings];
    if (!accepts(value)) refuse(...fault(name));
  }
  return Object.fromEntries(entries);
}
