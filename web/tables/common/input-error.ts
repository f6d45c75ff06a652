import { noticeOf, type Message } from "../messages";
import type { Coded, SettingName } from "../types";

export interface InputErrorDetails {
  /** A setting that would let the input be read. */
  setting?: SettingName;
  /** Ratings whose order is unknown. Pass them back, best first, as `scale`. */
  words?: string[];
  /** A name that matches nothing in the ratings, and the one that it may stand for. Pass them back as `same`. */
  spelling?: { name: string; likely?: string };
}

/** Input that cannot be read. The message names the place and the cure. */
export class InputError extends Error implements Coded {
  override readonly name = "InputError";
  readonly details: InputErrorDetails;
  readonly code: Coded["code"];
  readonly args: Coded["args"];

  constructor(message: string, details: InputErrorDetails = {}, { code, args }: Coded = {}) {
    super(message);
    this.details = details;
    this.code = code;
    this.args = args;
  }
}

type Fault = [...Message, details?: Omit<InputErrorDetails, "setting">];

export function inputError(...[code, args, details]: Fault): InputError {
  const { message, setting, ...coded } = noticeOf(code, args);
  return new InputError(message, { ...(setting && { setting }), ...details }, coded);
}

export function refuse(...fault: Fault): never {
  throw inputError(...fault);
}

/** An error as plain data, since only its message would pass from a worker to the page. */
export interface Refusal extends InputErrorDetails, Coded {
  message: string;
}

export const asRefusal = ({ message, code, args, details }: InputError): Refusal => ({
  message,
  code,
  args,
  ...details,
});
