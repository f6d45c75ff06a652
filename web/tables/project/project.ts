/** The project file: a problem and what was decided about it, as versioned JSON. */
import type { Problem } from "../../../wasm/types";
import { refuse } from "../common/input-error";
import { checkLevels, checkSize } from "../common/limits";
import {
  LAYOUTS,
  PICK_NAMES,
  type SavedChoice,
  type Detail,
  type Noun,
  type Project,
  type Source,
  type Upload,
} from "../types";
import { Field } from "./json-field";
import { decodeRow, digitsPerCell, encodeRow } from "./row-digits";
import { pairsIn, rulesIn, versionFor, type Size } from "./rule-fields";

const FORMAT = "ordinal-assign project";
const LATEST_VERSION = 2;

export function writeProject({ problem, source, seed, atLeast, pick, chosen }: Project): string {
  const ratings = problem.ratings.map((row) => encodeRow(row, digitsPerCell(problem.levels.length)));
  return JSON.stringify({
    format: FORMAT,
    version: versionFor(problem),
    problem: { ...problem, ratings },
    source,
    seed,
    atLeast,
    pick,
    chosen: chosen && { cumulative: chosen.cumulative, pairs: chosen.pairs },
  });
}

function ratingsIn(file: string, field: Field, levels: number): Uint8Array[] {
  const width = digitsPerCell(levels);
  const rows = field.list((row) => row);
  const first = rows[0]?.value;
  const columns =
    typeof first === "string" ? Math.floor(first.length / width) : Array.isArray(first) ? first.length : 0;
  if (columns === 0) refuse("field-without-ratings", field.place);
  checkSize(file, rows.length, columns);
  return rows.map((row) => {
    const { value } = row;
    if (typeof value !== "string")
      return Uint8Array.from(row.list((cell) => cell.count(levels + 1), columns));
    if (value.length !== columns * width || /[^\da-z]/.test(value))
      refuse("field-not-ratings", { ...row.place, length: columns });
    return decodeRow(value, levels) ?? refuse("field-ratings-out-of-range", { ...row.place, limit: levels });
  });
}

const sizeOf = ({ ratings }: Pick<Problem, "ratings">): Size => ({
  rows: ratings.length,
  columns: ratings[0]!.length,
});

function problemIn(file: string, field: Field): Problem {
  const levels = field.get("levels").texts();
  if (levels.length === 0) refuse("field-without-levels", field.get("levels").place);
  checkLevels(file, levels.length);
  const ratings = ratingsIn(file, field.get("ratings"), levels.length);
  const size = sizeOf({ ratings });
  return {
    levels,
    ratings,
    ...field.optional("rows", (names) => names.texts(size.rows)),
    ...field.optional("columns", (names) => names.texts(size.columns)),
    ...rulesIn(field, size),
  };
}

function sourceIn(field: Field, { ratings }: Problem): Source {
  const nounIn = (noun: Field): Noun => ({ one: noun.get("one").text(), many: noun.get("many").text() });
  const uploadIn = (upload: Field): Upload => ({
    system: upload.get("system").oneOf(["hotcrp", "easychair"]),
    rowIds: upload.get("rowIds").texts(ratings.length),
    columnIds: upload.get("columnIds").texts(ratings[0]!.length),
  });
  const detailsIn =
    (length: number) =>
    (details: Field): Detail[] =>
      details.list((detail) => ({
        heading: detail.get("heading").text(),
        values: detail.get("values").texts(length),
      }));
  return {
    layout: field.get("layout").oneOf(LAYOUTS),
    rowNoun: nounIn(field.get("rowNoun")),
    columnNoun: nounIn(field.get("columnNoun")),
    ...field.optional("upload", uploadIn),
    ...field.optional("rowDetails", detailsIn(ratings.length)),
    ...field.optional("columnDetails", detailsIn(ratings[0]!.length)),
  };
}

function decisionIn(root: Field, problem: Problem): SavedChoice {
  const countsIn = (counts: Field): number[] => counts.list((n) => n.count(), problem.levels.length);
  return {
    ...root.optional("seed", (seed) =>
      Number.isInteger(seed.value) ? Number(seed.value) : refuse("field-not-whole", seed.place),
    ),
    ...root.optional("atLeast", countsIn),
    ...root.optional("pick", (pick) => pick.oneOf(PICK_NAMES)),
    ...root.optional("chosen", (chosen) => ({
      cumulative: countsIn(chosen.get("cumulative")),
      pairs: pairsIn(chosen.get("pairs"), sizeOf(problem)),
    })),
  };
}

/** Also takes a bare `Problem`, and the command's `--json` output. */
export function projectFrom(file: string, json: unknown): Project {
  const root = new Field(file, "", json);
  const { version = LATEST_VERSION } = root.optional("version", (field) => field.count());
  if (version > LATEST_VERSION) refuse("project-too-new", { file, version });
  const problem = problemIn(file, root.get("problem").value === undefined ? root : root.get("problem"));
  return {
    problem,
    ...root.optional("source", (source) => sourceIn(source, problem)),
    ...decisionIn(root, problem),
  };
}

export function parseProject(text: string): Project {
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch {
    refuse("project-damaged");
  }
  return projectFrom("The project", json);
}
