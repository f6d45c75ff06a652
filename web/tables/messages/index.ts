/** Every notice and error of the readers. A code that was released keeps its meaning. */
import type { Notice } from "../types";
import { worded, type MessageOf } from "./catalogue";
import { COLUMNS } from "./columns";
import { FILES } from "./files";
import { NAMES } from "./names";
import { PROJECT } from "./project";
import { RULES } from "./rules";
import { SCALE } from "./scale";
import { SETTINGS } from "./settings";
import { SHEETS } from "./sheets";
import { SLOTS } from "./slots";

/** Spelt out, since a declaration file cannot name the subjects' own types. */
type Messages = typeof FILES &
  typeof SETTINGS &
  typeof SHEETS &
  typeof COLUMNS &
  typeof NAMES &
  typeof SCALE &
  typeof RULES &
  typeof SLOTS &
  typeof PROJECT;

export const MESSAGES: Messages = {
  ...FILES,
  ...SETTINGS,
  ...SHEETS,
  ...COLUMNS,
  ...NAMES,
  ...SCALE,
  ...RULES,
  ...SLOTS,
  ...PROJECT,
};

export type Message = MessageOf<Messages>;

export const noticeOf = (code: Message[0], args: Message[1]): Notice => worded(MESSAGES, code, args);
