import type { Message } from "../messages";

/** What a person should check. It becomes a warning if the guess that raised it is taken. */
export type Doubt = Message;
