/** The command's own refusals and notes. */
import { number, quoted } from "../tables/common/wording";
import { series } from "../tables/messages/arguments";
import { worded, type Few, type MessageOf } from "../tables/messages/catalogue";
import { MOST_SLOTS } from "../tables/sessions/plan";
import { PICK_NAMES } from "../tables/types";

interface Flag {
  flag: string;
}

interface Flags extends Flag {
  other: string;
}

interface Value extends Flag {
  text: string;
  allowed: Few;
}

interface Path {
  path: string;
}

interface Access extends Path {
  action: "read" | "write";
}

interface Listed {
  solutions: number;
}

/** "a, b or c". */
const either = (items: readonly string[]): string => items.join(", ").replace(/, (?=[^,]+$)/, " or ");

export const VALUES = {
  "value-not-one-of": ({ flag, text, allowed }: Value) =>
    `--${flag} takes ${either(allowed.first)}, not ${quoted(text)}.`,
  "value-not-a-file-name": ({ flag, text, allowed }: Value) =>
    `--${flag} takes a file name that ends in ${either(allowed.first)}, not ${quoted(text)}.`,
  "value-not-a-load": ({ flag, text }: Value) =>
    `--${flag} takes a whole number such as 12, or a range such as 4-12 with the smaller first, ` +
    `not ${quoted(text)}.`,
  "value-not-slots": ({ flag, text }: Value) =>
    `--${flag} takes a whole number from 1 to ${MOST_SLOTS}, not ${quoted(text)}.`,
  "value-not-seconds": ({ flag, text }: Value) =>
    `--${flag} takes a number of seconds, or none, not ${quoted(text)}.`,
  "value-not-counts": ({ flag, text }: Value) =>
    `--${flag} takes whole numbers with commas, such as 20,30, not ${quoted(text)}.`,
  "value-not-a-pick": ({ flag, text }: Value) =>
    `--${flag} takes a solution's number, ${either(PICK_NAMES)}, not ${quoted(text)}.`,
  "value-not-whole": ({ flag, text }: Value) => `--${flag} takes a whole number, not ${quoted(text)}.`,
  "value-not-from-one": ({ flag, text }: Value) =>
    `--${flag} takes a whole number from 1, not ${quoted(text)}.`,
};

export const MESSAGES = {
  ...VALUES,

  "no-files": () => "Usage: ordinal-assign FILE... [options]. Name a file of ratings, or see --help.",
  "flag-unknown": ({ written }: { written: string }) =>
    `There is no option ${written}. See ordinal-assign --help.`,
  "flag-needs-a-value": ({ written }: { written: string }) =>
    `${written} needs a value. See ordinal-assign --help.`,
  "flag-takes-no-value": ({ written }: { written: string }) =>
    `${written} takes no value. See ordinal-assign --help.`,
  "flags-contradict": ({ flag, other }: Flags) => `Give --${flag} or --${other}, not both.`,
  "split-needs-a-workbook": () =>
    "--split-by writes a sheet for each list. Name a workbook, as in --out lists.xlsx.",
  "moves-need-an-allocation": () => "--extra-moves needs an announced allocation. Name its file with --keep.",
  "upload-needs-bids": () => "--upload needs bids from HotCRP or EasyChair. Use --out instead.",
  "more-counts-than-levels": ({ size, limit }: { size: number; limit: number }) =>
    `--at-least has ${size} numbers, but there are only ${limit} levels.`,
  "check-writes-nothing": ({ flag }: Flag) =>
    `--check writes no file, so --${flag} is ignored. Run it without --check.`,

  "path-missing": ({ action, path }: Access) =>
    `Cannot ${action} ${path}: there is no such file or folder. Check the path.`,
  "path-is-a-folder": ({ action, path }: Access) => `Cannot ${action} ${path}: it is a folder. Name a file.`,
  "path-through-a-file": ({ action, path }: Access) =>
    `Cannot ${action} ${path}: a part of its path is no folder. Check the path.`,
  "permission-denied": ({ action, path }: Access) =>
    `Cannot ${action} ${path}: permission is denied. Check its owner and mode.`,
  "disk-full": ({ action, path }: Access) =>
    `Cannot ${action} ${path}: the disk is full. Make room, or choose another place.`,
  "file-over-system-limit": ({ action, path }: Access) =>
    `Cannot ${action} ${path}: it is larger than this system allows a file to be. ` +
    "Raise the limit, or choose another place.",
  "access-failed": ({ action, path, reason }: Access & { reason: string }) =>
    `Cannot ${action} ${path}: ${reason}.`,
  "output-is-an-input": ({ path }: Path) =>
    `${path} is an input and would be overwritten. Choose another name.`,
  "outputs-share-a-path": ({ flag, other, path }: Flags & Path) =>
    `--${flag} and --${other} would both write ${path}. Give each a name of its own.`,

  "pick-needed": ({ solutions, allowed }: Listed & { allowed: Few }) =>
    `Say which solution to write: add --pick with a number from 1 to ${solutions}, ` +
    `or one of ${series(allowed)}.`,
  "pick-possible": ({ solutions, allowed }: Listed & { allowed: Few }) =>
    `To see who gets what, add --pick with a number from 1 to ${solutions}, or one of ${series(allowed)}.`,
  "pick-past-the-end": ({ pick, solutions }: Listed & { pick: number }) =>
    `--pick ${pick} is past the end of the list. Pick from 1 to ${solutions}.`,
  "choice-breaks-a-rule": ({ reason }: { reason: string }) =>
    `The chosen assignment breaks a rule. ${reason} Choose another with --pick.`,
  "evenness-unproved": () =>
    "The places are shared out as evenly as was found, which may not be the most even way.",
  "pairs-not-arranged": () =>
    "In so long a list, pairs only show that counts can be had. Use --pick for who gets what.",
  "output-huge": ({ size }: { size: number }) =>
    `The output will be about ${number(size)} MB, nearly all of it pairs.`,
};

export type CommandMessage = MessageOf<typeof MESSAGES>;

export const say = (...[code, args]: CommandMessage): string => worded(MESSAGES, code, args).message;
