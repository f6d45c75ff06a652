/** The command line as typed values. */
import { parseArgs } from "node:util";
import type { Load } from "../../wasm/types";
import { VIEWS, type View } from "../tables/export/assignment";
import { parseLoad } from "../tables/vocabulary/loads";
import { MOST_SLOTS } from "../tables/sessions/plan";
import { LAYOUTS, PICK_NAMES, type PickName, type SettingName, type Settings } from "../tables/types";
import type { VALUES } from "./messages";
import { UsageError } from "./usage-error";

const TEXT = { type: "string" } as const;
const TEXTS = { type: "string", multiple: true } as const;
const FLAG = { type: "boolean" } as const;

const OPTIONS = {
  scale: TEXT,
  "high-is-best": FLAG,
  "low-is-best": FLAG,
  blank: TEXT,
  forbid: TEXT,
  transpose: FLAG,
  "no-transpose": FLAG,
  "by-sign": FLAG,
  "no-by-sign": FLAG,
  repeats: TEXT,
  layout: TEXT,
  sheet: TEXT,
  header: FLAG,
  "no-header": FLAG,
  names: TEXT,
  ignore: TEXT,
  lists: TEXTS,
  runs: TEXTS,
  "heading-rows": TEXTS,
  "data-rows": TEXTS,
  "row-role": TEXTS,
  role: TEXTS,
  separator: TEXT,
  same: TEXTS,
  encoding: TEXT,
  capacity: TEXT,
  "per-row": TEXT,
  "may-close": FLAG,
  slots: TEXT,
  priority: TEXT,
  keep: TEXT,
  "extra-moves": TEXT,
  bids: FLAG,
  "no-bids": FLAG,
  "time-limit": TEXT,
  "max-solutions": TEXT,
  "at-least": TEXT,
  seed: TEXT,
  json: FLAG,
  "no-pairs": FLAG,
  pick: TEXT,
  out: TEXT,
  by: TEXT,
  "split-by": TEXT,
  upload: TEXT,
  front: TEXT,
  save: TEXT,
  check: TEXT,
  page: FLAG,
  help: { ...FLAG, short: "h" },
  version: FLAG,
} as const;

type Values = ReturnType<typeof parseArgs<{ options: typeof OPTIONS }>>["values"];
type Flag = keyof Values;

/** A solution's number in the list, from 1, or a name. */
export type PickArgument = number | PickName;

export type Request = ReturnType<typeof parseRequest>;

/** The flag that changes a setting; for one that is on or off, the flags for each. */
const FLAGS: Record<SettingName, Flag | [on: Flag, off: Flag]> = {
  layout: "layout",
  sheet: "sheet",
  encoding: "encoding",
  header: ["header", "no-header"],
  nameColumns: "names",
  ignore: "ignore",
  lists: "lists",
  runs: "runs",
  headingRows: "heading-rows",
  dataRows: "data-rows",
  rowRoles: "row-role",
  roles: "role",
  separator: "separator",
  same: "same",
  transpose: ["transpose", "no-transpose"],
  scale: "scale",
  forbid: "forbid",
  highIsBest: ["high-is-best", "low-is-best"],
  bySign: ["by-sign", "no-by-sign"],
  blank: "blank",
  repeats: "repeats",
  bids: ["bids", "no-bids"],
  capacity: "capacity",
  perRow: "per-row",
  mayClose: "may-close",
  slots: "slots",
  priority: "priority",
};

/** The flag that would change a setting from what it is now. */
export function flagFor(setting: SettingName, current: Settings = {}): string {
  const flag = FLAGS[setting];
  return `--${typeof flag === "string" ? flag : flag[current[setting] ? 1 : 0]}`;
}

/** The refusal of a flag's value, its reader, which gives undefined for what is refused, and the words that it takes. */
type Reader<T> = [code: keyof typeof VALUES, read: (text: string) => T | undefined, allowed?: string[]];

const wholeNumber = (text: string): number | undefined =>
  /^\d{1,15}$/.test(text.trim()) ? Number(text) : undefined;
const fromOne = (text: string): number | undefined => (wholeNumber(text) ? Number(text) : undefined);

const oneOf = <T extends string>(...choices: T[]): Reader<T> => [
  "value-not-one-of",
  (text) => choices.find((choice) => choice === text),
  choices,
];
const fileEnding = (...endings: string[]): Reader<string> => [
  "value-not-a-file-name",
  (text) => (endings.some((ending) => text.toLowerCase().endsWith(ending)) ? text : undefined),
  endings,
];
const listIn = (text: string | undefined): string[] | undefined =>
  text === undefined
    ? undefined
    : (text.match(/\s*"[^"]*"|[^,]+/g) ?? []).map((item) => item.trim().replace(/^"(.*)"$/, "$1"));
const LOAD: Reader<Load> = [
  "value-not-a-load",
  (text) => {
    const load = parseLoad(text);
    return load && (load.min ?? 0) <= (load.max ?? 0) ? load : undefined;
  },
];
const SLOTS: Reader<number> = [
  "value-not-slots",
  (text) => (Number(text) <= MOST_SLOTS ? fromOne(text) : undefined),
];
const SECONDS: Reader<number> = [
  "value-not-seconds",
  (text) => (text === "none" ? Infinity : text.trim() && Number(text) >= 0 ? Number(text) : undefined),
];
const COUNTS: Reader<number[]> = [
  "value-not-counts",
  (text) => (/^\d{0,15}(?:,\d{0,15})*$/.test(text) ? text.split(",").map(Number) : undefined),
];
const PICK: Reader<PickArgument> = [
  "value-not-a-pick",
  (text) => PICK_NAMES.find((name) => name === text) ?? fromOne(text),
];

function valueOf<T>(values: Values, flag: Flag, [code, read, allowed = []]: Reader<T>): T | undefined {
  const text = values[flag];
  if (typeof text !== "string") return undefined;
  const value = read(text);
  if (value === undefined) throw new UsageError(code, { flag, text, allowed });
  return value;
}

function switchOf(values: Values, setting: SettingName): boolean | undefined {
  const [on, off] = FLAGS[setting] as [Flag, Flag];
  if (values[on] && values[off]) throw new UsageError("flags-contradict", { flag: on, other: off });
  return values[on] ? true : values[off] ? false : undefined;
}

const settingsOf = (values: Values): Settings => ({
  layout: valueOf(values, "layout", oneOf(...LAYOUTS)),
  sheet: values.sheet,
  encoding: values.encoding,
  header: switchOf(values, "header"),
  nameColumns: listIn(values.names),
  ignore: listIn(values.ignore),
  lists: values.lists,
  runs: values.runs,
  headingRows: values["heading-rows"],
  dataRows: values["data-rows"],
  rowRoles: values["row-role"],
  roles: values.role,
  separator: values.separator,
  same: values.same,
  transpose: switchOf(values, "transpose"),
  scale: listIn(values.scale),
  forbid: listIn(values.forbid),
  highIsBest: switchOf(values, "highIsBest"),
  bySign: switchOf(values, "bySign"),
  blank: valueOf(values, "blank", oneOf("last", "forbidden", "neutral")),
  repeats: valueOf(values, "repeats", oneOf("latest", "first", "all")),
  bids: switchOf(values, "bids"),
  capacity: valueOf(values, "capacity", LOAD),
  perRow: valueOf(values, "per-row", LOAD),
  mayClose: values["may-close"],
  slots: valueOf(values, "slots", SLOTS),
  priority: valueOf(values, "priority", oneOf("ties", "strict")),
});

/** Lets a value begin with a minus, as in `--scale -1,0,1`, and words the refusals itself. */
function tokenise(args: string[]): { values: Values; positionals: string[] } {
  const { values, positionals, tokens } = parseArgs({ args, options: OPTIONS, strict: false, tokens: true });
  for (const token of tokens) {
    if (token.kind !== "option") continue;
    if (!Object.hasOwn(OPTIONS, token.name)) throw new UsageError("flag-unknown", { written: token.rawName });
    const hasValue = token.value !== undefined && (token.inlineValue || !/^--[a-z]/.test(token.value));
    if (hasValue !== (OPTIONS[token.name as Flag].type === "string")) {
      throw new UsageError(hasValue ? "flag-takes-no-value" : "flag-needs-a-value", {
        written: token.rawName,
      });
    }
  }
  return { values: values as Values, positionals };
}

export function parseRequest(args: string[]) {
  const { values, positionals } = tokenise(args);
  const { json, page, help, version, upload, save, check, keep, "split-by": splitBy } = values;
  if (splitBy !== undefined && !/\.xlsx$/i.test(values.out ?? ""))
    throw new UsageError("split-needs-a-workbook");
  return {
    ...{ json, page, help, version, upload, save, check, keep, splitBy },
    listsPairs: !values["no-pairs"],
    files: positionals,
    settings: settingsOf(values),
    seconds: valueOf(values, "time-limit", SECONDS),
    maxSolutions: valueOf(values, "max-solutions", ["value-not-from-one", fromOne]),
    atLeast: valueOf(values, "at-least", COUNTS),
    extraMoves: valueOf(values, "extra-moves", ["value-not-whole", wholeNumber]),
    seed: valueOf(values, "seed", ["value-not-whole", wholeNumber]),
    pick: valueOf(values, "pick", PICK),
    out: valueOf(values, "out", fileEnding(".csv", ".xlsx")),
    by: valueOf(values, "by", oneOf<View>(...VIEWS)),
    front: valueOf(values, "front", fileEnding(".csv", ".json")),
  };
}
