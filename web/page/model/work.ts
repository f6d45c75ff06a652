import { columnName, rowName } from "../../../wasm/wording/names";
import type { Problem } from "../../../wasm/types";
import { PEOPLE } from "../../tables/common/wording";
import type { Lookalike } from "../../tables/names/lookalikes";
import { sameIn } from "../../tables/settings/corrections";
import type { InputFile, Notice, SettingName, Settings, Source } from "../../tables/types";
import type { Choice } from "./choice";
import { isAboutSheets } from "./corrections";
import { loadOf, setLoad, usualLoad } from "./edit-rules";
import { replay, setsLoad, type Edit } from "./edits";
import type { News } from "./newer-answers";

/** A problem as the page holds it. Edits copy it, and share the rows that they leave alone. */
export interface Table extends Problem {
  ratings: Uint8Array[];
  rows: string[];
  columns: string[];
}

export type Side = "rows" | "columns";

/** A table, with the details and ids of its people and options. */
export interface Data {
  problem: Table;
  source: Source;
}

/** The files that a table was read from, kept so that they can be read another way. */
export interface Inputs {
  files: InputFile[];
  settings: Settings;
  notices: Notice[];
  /** The names to offer for merging, and those that the person chose to keep. */
  lookalikes?: Lookalike[];
  keptApart?: string[];
  /** How many edits name something that this reading lacks. */
  waiting?: number;
  /** The files give places, and edits made before this reading overrule them. */
  overrulesPlaces?: boolean;
  /** The table has edits from before they were recorded. */
  hasUnrecordedEdits?: boolean;
}

/** One step of the undo history. With inputs, its data is what the files give, with the edits made in turn. */
export interface Work extends Data {
  title: string;
  edits: Edit[];
  choice?: Choice;
  inputs?: Inputs;
  /** Of the last update from a newer export. */
  news?: News;
}

export const PLAIN_SOURCE: Source = { layout: "matrix", ...PEOPLE };

export const nounOf = (source: Source, side: Side) => (side === "rows" ? source.rowNoun : source.columnNoun);

/** Edits go by name, so a name that a hand-written project repeats gets a number. */
function distinctNames(names: string[]): string[] {
  const taken = new Set<string>();
  return names.map((wanted) => {
    let name = wanted;
    for (let copy = 2; taken.has(name); copy++) name = `${wanted} (${copy})`;
    taken.add(name);
    return name;
  });
}

export function toTable(problem: Problem): Table {
  return {
    ...problem,
    levels: distinctNames(problem.levels),
    ratings: problem.ratings.map((row) => (row instanceof Uint8Array ? row : Uint8Array.from(row))),
    rows: distinctNames(problem.ratings.map((_, row) => rowName(problem, row))),
    columns: distinctNames(Array.from(problem.ratings[0] ?? [], (_, column) => columnName(problem, column))),
  };
}

/** No places is the same as taken out, and is recorded so, with the load and the team to put back. */
function asRecorded(table: Table, edit: Edit): Edit {
  if (edit.kind !== "take-out" && (edit.kind !== "load" || edit.load.max !== 0)) return edit;
  const { side, name } = edit;
  const index = table[side].indexOf(name);
  const had = index < 0 ? undefined : loadOf(table, side, index);
  const mates = side === "rows" ? table.teams?.find((rows) => rows.includes(index)) : undefined;
  const team = mates?.map((row) => table.rows[row]!);
  return had?.max ? { kind: "take-out", side, name, had, ...(team && { team }) } : edit;
}

/** The same work if the edits change nothing. */
export function withEdits(work: Work, made: Edit[]): Work {
  const edits = made.map((edit) => asRecorded(work.problem, edit));
  const { problem, source } = replay(work, edits);
  return problem === work.problem ? work : { ...work, problem, source, edits: [...work.edits, ...edits] };
}

/** Takes back a take-out, so that no later reading repeats it. Without one, it gets the usual load. */
export function withPutBack(work: Work, side: Side, index: number): Work {
  const { problem, edits } = work;
  let name = problem[side][index]!;
  const at = edits.findLastIndex((edit) => {
    if (edit.kind === "rename" && edit.side === side && edit.to === name) name = edit.name;
    return edit.kind === "take-out" && edit.side === side && edit.name === name;
  });
  const takeOut = edits[at];
  if (takeOut?.kind !== "take-out")
    return withEdits(work, [
      { kind: "load", side, name: problem[side][index]!, load: usualLoad(problem, side) },
    ]);
  const since = edits
    .slice(at)
    .flatMap((edit) => (edit.kind === "every-load" && edit.side === side ? [edit.load] : []));
  const restored = [takeOut.had, ...since].reduce(
    (table, load) => setLoad(table, side, index, load),
    problem,
  );
  const names = takeOut.team && [problem.rows[index]!, ...takeOut.team];
  const rejoin: Edit[] = names ? [{ kind: "rule", to: { kind: "together", who: { names } } }] : [];
  const rejoined = replay({ ...work, problem: restored }, rejoin).problem;
  return { ...work, problem: rejoined, edits: edits.toSpliced(at, 1) };
}

/** A notice in plain view stays there once its setting is changed, so that the change can be seen and taken back. */
function withWarningsOf(before: Inputs | undefined, notices: Notice[]): Notice[] {
  const warned = new Set<SettingName>(
    before?.notices.flatMap(({ setting, important }) =>
      important && setting && setting !== "same" && !isAboutSheets(setting) ? [setting] : [],
    ),
  );
  return notices.map((notice) =>
    notice.setting && warned.has(notice.setting) ? { ...notice, important: true } : notice,
  );
}

/** A new reading of the work's files, with the edits made again. */
export function withReading(before: Work, read: Work & { inputs: Inputs }, edits: Edit[]): Work {
  const { waiting, ...data } = replay(read, edits, read.inputs.settings.same?.map(sameIn));
  const notices = withWarningsOf(before.inputs, read.inputs.notices);
  const overrulesPlaces =
    read.inputs.settings.guessed?.capacity === undefined && edits.some((edit) => setsLoad(edit, "columns"));
  const inputs = { ...read.inputs, notices, waiting, overrulesPlaces, keptApart: before.inputs?.keptApart };
  return { ...data, title: read.title, choice: before.choice, edits, inputs };
}
