/** Settings that cannot be followed. */
import { quoted } from "../common/wording";
import { LISTINGS, ROLES, ROW_ROLES } from "../mapping/mapping";
import type { SettingName } from "../types";
import { quotes, series, type InSheet } from "./arguments";
import type { Few } from "./catalogue";

interface Named {
  name: string;
}

/** One entry of a setting that is a list. */
interface Entry {
  setting: SettingName;
  entry: string;
}

export const SETTINGS = {
  "settings-not-an-object": () => "settings must be an object.",
  "setting-unknown": ({ name, allowed }: Named & { allowed: Few }) =>
    `settings has no field ${quoted(name)}. It takes ${series(allowed)}.`,
  "setting-not-one-of": ({ name, allowed }: Named & { allowed: Few }) =>
    `settings.${name} must be one of ${series(allowed)}.`,
  "setting-not-text": ({ name }: Named) => `settings.${name} must be text.`,
  "setting-not-texts": ({ name }: Named) => `settings.${name} must be a list of texts.`,
  "setting-not-a-flag": ({ name }: Named) => `settings.${name} must be true or false.`,
  "setting-not-a-load": ({ name }: Named) =>
    `settings.${name} must be { min, max } with whole numbers from 0.`,
  "setting-not-an-object": ({ name }: Named) => `settings.${name} must be an object.`,
  "setting-out-of-range": ({ name, limit }: Named & { limit: number }) =>
    `settings.${name} must be a whole number from 1 to ${limit}.`,
  "setting-without-effect": ({ setting }: { setting: SettingName }) =>
    `The setting ${setting} does not apply to this input and had no effect.`,

  "entry-not-a-listing": ({ entry }: Entry) => `${quoted(entry)} must be one of ${LISTINGS.join(", ")}.`,
  "entry-not-a-direction": ({ entry }: Entry) => `${quoted(entry)} must be down or across.`,
  "entry-not-heading-rows": ({ entry }: Entry) =>
    `${quoted(entry)} must be 0, or rows such as 3, 5-10 or 2-8,11, with the smaller number first.`,
  "entry-not-rows": ({ entry }: Entry) =>
    `${quoted(entry)} must be rows such as 3, 5-10 or 2-8,11, with the smaller number first.`,
  "entry-not-a-row-role": ({ entry }: Entry) =>
    `${quoted(entry)} must be ROWS=ROLE, such as 3=max, with one of the roles ${ROW_ROLES.join(", ")}.`,
  "entry-not-a-role": ({ entry }: Entry) =>
    `${quoted(entry)} must be COLUMNS=ROLE, such as C-F=choice, with one of the roles ${ROLES.join(", ")}.`,
  "entry-not-two-spellings": ({ entry }: Entry) =>
    `${quoted(entry)} must be two spellings, such as Robotcs=Robotics.`,
  "entry-for-no-sheet": ({ entry, sheets }: Entry & { sheets: Few }) =>
    `${quoted(entry)} must be for one of ${quotes(sheets)}.`,
  "entry-for-no-column": ({ sheet, entry, last }: InSheet & Entry & { last: string }) =>
    `${sheet} has no column ${quoted(entry)}. Name a column by its heading, or by its letter from A to ${last}.`,
};
