/** The rules that columns give to the people and options on their lines. */
import type { Rules } from "../../../wasm/types";
import { readApart } from "./apart";
import { readOpenTo } from "./open-to";
import { readOptional } from "./optional";
import { readPriority } from "./priority";
import type { RuleReader } from "./reader";
import { readShares } from "./shares";
import { readTeams } from "./teams";

const READERS: RuleReader[] = [readOptional, readTeams, readApart, readShares, readOpenTo, readPriority];

export const readRules: RuleReader = (...input) => {
  const found = READERS.map((read) => read(...input));
  const quotas = found.flatMap((rules) => rules.quotas ?? []);
  return Object.assign({}, ...found, quotas.length > 0 && { quotas }) as Rules;
};
