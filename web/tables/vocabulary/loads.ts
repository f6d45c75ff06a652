/** Loads as people write them, in a cell of their own or in an option's name. */
import { LIMITS } from "../../../wasm/limits";
import type { Load } from "../../../wasm/types";
import { refuse } from "../common/input-error";
import { cellAt, placeOfCell, type Row, type Sheet } from "../sheets/sheet";
import { parseNumber, plainWords } from "../common/text";

const UNLIMITED = /^(?:unlimited|no limit|any|inf|illimitee?|unbegrenzt|ilimitad[ao]|sin limite)$/;

function wholeNumber(text: string): number | undefined {
  const value = parseNumber(text);
  return value !== undefined && Number.isInteger(value) && value >= 0 ? value : undefined;
}

/** "12", "4-12" or "unlimited". */
export function parseLoad(text: string): Load | undefined {
  // Finite, so that the problem survives JSON; no row or column can take more.
  if (text === "∞" || UNLIMITED.test(plainWords(text))) return { max: LIMITS.rows };
  const max = wholeNumber(text);
  if (max !== undefined) return { max };
  const range = /^(\d{1,9}) ?(?:-|–|\.\.|to) ?(\d{1,9})$/.exec(text);
  return range ? { min: Number(range[1]), max: Number(range[2]) } : undefined;
}

/** The part of a load that one cell gives; nothing if it is blank. */
export function loadInCell(table: Sheet, row: Row, column: number, bound: "min" | "max"): Load {
  const text = cellAt(row, column);
  if (!text || text === "-") return {};
  const min = wholeNumber(text);
  const load = bound === "max" ? parseLoad(text) : min === undefined ? undefined : { min };
  if (load) return load;
  refuse(bound === "max" ? "not-a-maximum" : "not-a-minimum", { ...placeOfCell(table, row, column), text });
}

const SEATS = "places?|seats|spots|spaces|slots|pl[aä]e?tze|plazas|cupos|vagas|posti|plaatsen|plasser";
const AT_MOST =
  "max(?:imum|imal|imo)?|m[aá]x|cap(?:acity|acit[eé]|acidad)?|kapazit[aä]t|limit|up to|bis zu|定員";
const IN_A_NAME = [
  new RegExp(`(?<!\\p{L})(?:${AT_MOST})[.:= ]{0,3}(\\d{1,4})(?![\\d:.,]*\\d| ?(?:€|h\\b|min|km))`, "iu"),
  new RegExp(`(?<![\\d-])(\\d{1,4}(?: ?[-–] ?\\d{1,4})?) (?:${SEATS}|max)(?!\\p{L})`, "iu"),
  new RegExp(`[(\\[](?:${SEATS})[:= ]{1,2}(\\d{1,4})[)\\]]`, "iu"),
];

/** "Kites (max 12)" or "Kites, 4-12 places". */
export function loadInName(name: string): Load | undefined {
  const text = IN_A_NAME.map((pattern) => pattern.exec(name)?.[1]).find(Boolean);
  return text === undefined ? undefined : parseLoad(text);
}
