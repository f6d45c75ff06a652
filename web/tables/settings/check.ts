import { isRecord } from "../common/collections";
import { InputError } from "../common/input-error";
import { MOST_SLOTS } from "../sessions/plan";
import { LAYOUTS, type Settings } from "../types";
import { quoted } from "../common/wording";

type Rule = [expected: string, accepts: (value: unknown) => boolean];

const isCount = (value: unknown): boolean => Number.isInteger(value) && Number(value) >= 0;

const oneOf = (...values: string[]): Rule => [
  `one of ${values.join(", ")}`,
  (value) => values.some((allowed) => allowed === value),
];
const TEXT: Rule = ["text", (value) => typeof value === "string"];
const FLAG: Rule = ["true or false", (value) => typeof value === "boolean"];
const TEXTS: Rule = [
  "a list of texts",
  (value) => Array.isArray(value) && value.every((item) => typeof item === "string"),
];
const LOAD: Rule = [
  "{ min, max } with whole numbers from 0",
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
    `a whole number from 1 to ${MOST_SLOTS}`,
    (value) => isCount(value) && Number(value) >= 1 && Number(value) <= MOST_SLOTS,
  ],
  priority: oneOf("ties", "strict"),
  guessed: ["an object", isRecord],
};

/** Callers need not be written in TypeScript. */
export function checkSettings(settings: unknown): Settings {
  if (!isRecord(settings)) throw new InputError("settings must be an object.");
  const entries = Object.entries(settings).filter(([, value]) => value !== undefined);
  for (const [name, value] of entries) {
    if (!Object.hasOwn(RULES, name)) {
      throw new InputError(
        `settings has no field ${quoted(name)}. It takes ${Object.keys(RULES).join(", ")}.`,
      );
    }
    const [expected, accepts] = RULES[name as keyof Settings];
    if (!accepts(value)) throw new InputError(`settings.${name} must be ${expected}.`);
  }
  return Object.fromEntries(entries);
}
