/** A catalogue is a table from a code to a function of plain data that gives whole sentences. */
import { isRecord } from "../common/collections";
import type { Notice, SettingName } from "../types";

/** No message shows more of a list than this. */
export const MOST_KEPT = 30;

/** A list as a message holds it. Callers give an array of any length. */
export interface Few<Item = string> {
  first: Item[];
  count: number;
}

type Catalogue = Record<string, ((args: never) => string) & { setting?: SettingName }>;

type Unabridged<T> =
  T extends Few<infer Item>
    ? readonly Unabridged<Item>[]
    : T extends object
      ? { [Key in keyof T]: Unabridged<T[Key]> }
      : T;

/** Any code of a catalogue, with the arguments that it takes. */
export type MessageOf<Table> = {
  [Code in keyof Table]: Table[Code] extends () => string
    ? [code: Code, args?: undefined]
    : Table[Code] extends (args: infer Args) => string
      ? [code: Code, args: Unabridged<Args>]
      : never;
}[keyof Table];

/** Messages that one setting cures. Where the setting varies, a message takes it as the argument `setting`. */
export function curedBy<Table extends Catalogue>(setting: SettingName, table: Table): Table {
  for (const sentences of Object.values(table)) sentences.setting = setting;
  return table;
}

/** Small, and the same after a trip through JSON. */
function abridged(value: unknown): unknown {
  if (Array.isArray(value)) return { first: value.slice(0, MOST_KEPT).map(abridged), count: value.length };
  if (!isRecord(value)) return value;
  const fields = Object.entries(value).filter(([, field]) => field !== undefined);
  return Object.fromEntries(fields.map(([key, field]) => [key, abridged(field)]));
}

/** Callers take `code` and `given` as a `MessageOf` the table, which makes sure that they fit. */
export function worded(table: Catalogue, code: string, given: object = {}): Notice {
  const [sentences, args] = [table[code]!, abridged(given) as { setting?: SettingName }];
  const setting = sentences.setting ?? args.setting;
  return { message: sentences(args as never), code, args, ...(setting && { setting }) };
}
