import { noticeOf, type Message } from "../messages";
import { checkSettings } from "./check";
import { SHEET_SETTINGS } from "./corrections";
import type { Notice, SettingName, Settings } from "../types";

/** Each of their entries corrects one thing, and leaves the rest to be guessed. */
const ENTRY_LISTS = [...SHEET_SETTINGS, "same" as const];

const MAY_NOT_APPLY = [
  "scale",
  "highIsBest",
  "bySign",
  "forbid",
  "blank",
  "transpose",
  "mayClose",
  "priority",
] as const;

type Value<Name extends SettingName> = NonNullable<Settings[Name]>;

/** What `apply` may do with the journal: speak, but neither see a setting nor guess one. */
export type Reporter = Pick<Journal, "note" | "warn">;

/** For a trial, whose findings are not the user's concern. */
export const SILENT: Reporter = { note: () => undefined, warn: () => undefined };

/** One reading's record of what was asked for, what was guessed, and what the user should hear. */
export class Journal {
  readonly notices: Notice[] = [];
  /** What the caller chose, less the guesses that came back unchanged. */
  readonly given: Settings;
  private readonly used: Settings = {};
  private readonly guessed: Settings = {};

  constructor(settings: unknown = {}) {
    const { guessed = {}, ...values } = checkSettings(settings);
    const isChosen = ([name, value]: [string, unknown]): boolean =>
      JSON.stringify(value) !== JSON.stringify(guessed[name as SettingName]);
    this.given = Object.fromEntries(Object.entries(values).filter(isChosen));
    for (const name of ENTRY_LISTS) if (this.given[name]) this.used[name] = this.given[name];
  }

  /** The caller's value, or else the guess. */
  settle<Name extends SettingName>(name: Name, guess: Value<Name>): Value<Name> {
    const given = this.given[name];
    if (given === undefined) this.guessed[name] = structuredClone(guess);
    this.used[name] = given ?? guess;
    return given ?? guess;
  }

  note(...[code, args]: Message): void {
    this.notices.push(noticeOf(code, args));
  }

  /** A notice that must not be missed, unless the caller chose the setting's one value. */
  warn(...[code, args]: Message): void {
    const notice = noticeOf(code, args);
    const { setting } = notice;
    const isChosen =
      setting && this.given[setting] !== undefined && !ENTRY_LISTS.some((name) => name === setting);
    this.notices.push(isChosen ? notice : { ...notice, important: true });
  }

  /** Says which of the settings that change ratings or rules found nothing to act on. */
  noteUnused(): void {
    for (const name of MAY_NOT_APPLY) {
      if (this.given[name] && this.used[name] === undefined)
        this.note("setting-without-effect", { setting: name });
    }
  }

  get settings(): Settings {
    return { ...this.used, guessed: this.guessed };
  }
}
