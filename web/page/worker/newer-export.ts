/** The files and settings with which a newer export is read as the one before it was. */
import { openFiles } from "../../tables/files/open";
import { describeReading } from "../../tables/propose/describe";
import { openInput } from "../../tables/read-problem";
import { SHEET_SETTINGS } from "../../tables/settings/corrections";
import { Journal } from "../../tables/settings/journal";
import type { InputFile, Settings } from "../../tables/types";
import { CARRYING_STEPS } from "../model/carried-mapping";
import { corrected } from "../model/corrections";

export interface FilesToRead {
  files: InputFile[];
  settings: Settings;
}

/** Guessed another way, these would change the meaning of answers that are the same. */
const MEANINGS = ["highIsBest", "bySign", "blank", "transpose", "bids"] as const;

const tabOf = (sheet: string) => sheet.split(", sheet ").at(-1);
const sheetsOf = ({ files, settings }: FilesToRead) =>
  describeReading(files, settings, Infinity)?.sheets ?? [];

function namesIn(files: InputFile[], { encoding }: Settings): string[] {
  return openFiles(files, new Journal({ encoding })).map(({ name }) => name);
}

function withoutSheets(settings: Settings, names: string[]): Settings {
  const stays = (entry: string) => !names.some((name) => entry.startsWith(`${name}:`));
  return Object.fromEntries(SHEET_SETTINGS.map((name) => [name, settings[name]?.filter(stays)]));
}

/**
 * A file replaces the one with its name. Under a new name, it replaces the ratings, whose file stays only if it holds
 * more, such as a sheet of options.
 */
export function withNewerExport(before: FilesToRead, newer: InputFile[]): FilesToRead {
  const { files, settings } = before;
  const main = openInput(files, new Journal(settings)).main.name;
  const holder = files.find((file) => namesIn([file], settings).includes(main)) ?? files[0]!;
  const namesake = (file: InputFile, among: InputFile[]) => among.find(({ name }) => name === file.name);
  const ratings = namesake(holder, newer)
    ? [namesake(holder, newer)!]
    : newer.filter((file) => !namesake(file, files));
  const outdated = files.filter((file) => namesake(file, newer) ?? (file === holder && ratings.length > 0));

  const [oldNames, newNames] = [namesIn(outdated, settings), namesIn(newer, settings)];
  const heirs = new Map(oldNames.map((old) => [old, newNames.find((name) => tabOf(name) === tabOf(old))]));
  if (ratings.length > 0 && !heirs.get(main)) heirs.set(main, openInput(ratings, new Journal()).main.name);

  const sheets = sheetsOf(before);
  const held = namesIn([holder], settings);
  const holdsMore = sheets.some(
    ({ name, lists }) => held.includes(name) && lists !== "nothing" && !heirs.get(name),
  );
  const holderStays = holdsMore && !namesake(holder, newer);
  const said = withoutSheets(
    settings,
    oldNames.filter((name) => heirs.get(name) ?? !holderStays),
  );
  const superseded = holderStays ? held.filter((name) => heirs.get(name)) : [];

  const next: FilesToRead = {
    files: [
      ...newer,
      ...files.filter((file) => !outdated.includes(file) || (file === holder && holderStays)),
    ],
    settings: corrected(settings, {
      ...Object.fromEntries(MEANINGS.map((name) => [name, settings[name]])),
      ...said,
      lists: [...(said.lists ?? []), ...superseded.map((name) => `${name}:nothing`)],
      sheet: heirs.get(main) ?? main,
    }),
  };
  for (const step of CARRYING_STEPS) {
    for (const now of sheetsOf(next)) {
      const old = sheets.find(({ name }) => heirs.get(name) === now.name);
      if (old) next.settings = corrected(next.settings, step(next.settings, old, now));
    }
  }
  return next;
}
