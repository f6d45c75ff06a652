import { say, type CommandMessage } from "./messages";

/** Arguments or files that the command cannot use. The message names the cure. */
export class UsageError extends Error {
  override readonly name = "UsageError";
  readonly code: CommandMessage[0];
  readonly args: CommandMessage[1];

  constructor(...message: CommandMessage) {
    super(say(...message));
    [this.code, this.args] = message;
  }
}
