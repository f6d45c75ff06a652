import type { Source } from "../../tables/types";
import { nounOf, type Side, type Table } from "../model/work";
import { capitalised } from "./format";

/** Names for a sentence or a list, where a bare number needs a word: "79" is "Option 79". */
export function spokenNames(table: Pick<Table, Side>, source: Source, side: Side): string[] {
  const noun = capitalised(nounOf(source, side).one);
  return table[side].map((name) => (/^\d+$/.test(name) ? `${noun} ${name}` : name));
}
