/** Files in, a problem out: bytes → sheets → propose → Mapping → apply → the default loads. */
import { apply, type Applied } from "./apply/apply";
import { pointOutImplausible } from "./apply/plausibility";
import { PEOPLE, REVIEWERS } from "./common/wording";
import { openFiles, type Content } from "./files/open";
import { readPreflib } from "./files/preflib";
import { optionLookalikes, peopleLookalikes, reportLookalikes, type Lookalike } from "./names/lookalikes";
import { readSaved } from "./project/read-saved";
import { chooseMain } from "./propose/main-content";
import { outlineOf, type Outline } from "./propose/outline";
import { propose } from "./propose/propose";
import { settleLoads } from "./rules/default-loads";
import { settleOptional } from "./rules/optional";
import { settlePriority } from "./rules/priority";
import { Journal } from "./settings/journal";
import type { InputFile, Reading, Settings, Source } from "./types";

/** The files as sheets, which of them holds the ratings, and the outline of a mapping. A project file needs none. */
export function openInput(files: InputFile[], journal: Journal): { main: Content; outline?: Outline } {
  const contents = openFiles(files, journal);
  const sheets = contents.flatMap((content) => (content.kind === "sheet" ? [content.sheet] : []));
  const main = chooseMain(contents, sheets, journal);
  for (const { name, kind } of contents.filter((content) => content !== main)) {
    if (kind !== "sheet" || main.kind === "project")
      journal.warn("problem-is-elsewhere", { sheet: name, other: main.name });
  }
  if (main.kind === "project") return { main };
  const preflib = main.kind === "preflib" ? readPreflib(main.name, main.text, journal) : undefined;
  return {
    main,
    outline: outlineOf(sheets, main.kind === "sheet" ? main.sheet : undefined, preflib, journal),
  };
}

function sourceOf(
  { rows, columns, rules }: Applied,
  { naming: { layout, transpose }, areBids }: Outline,
): Source {
  const rowIds = rows.entries.map(({ id, name }) => id ?? name);
  const hasIds = layout === "easychair" || (layout === "hotcrp" && rowIds.some((id) => id.includes("@")));
  const [rowDetails, columnDetails] = [rows.details, columns.details];
  return {
    layout,
    ...structuredClone(areBids ? REVIEWERS : PEOPLE),
    ...(hasIds &&
      !transpose &&
      !rules.slots && { upload: { system: layout, rowIds, columnIds: columns.names } }),
    ...(rowDetails.length > 0 && { rowDetails }),
    ...(columnDetails.length > 0 && { columnDetails }),
  };
}

async function readSheets(place: string, outline: Outline, journal: Journal): Promise<Found> {
  const { preflib, areBids } = outline;
  const mapping = propose(place, outline, journal);
  const applied = apply(
    { place, sheets: outline.sheets.map(({ sheet }) => sheet), readDraft: preflib?.readDraft },
    mapping,
    journal,
  );
  const { rows, columns, options, levels, ratings, rules, typed } = applied;
  const lookalikes =
    preflib || areBids ? [] : [...optionLookalikes(options, typed), ...peopleLookalikes(rows)];
  pointOutImplausible(applied, journal);
  reportLookalikes(lookalikes, journal);

  const problem = {
    // Where every pair is forbidden, a problem still needs a level.
    levels: levels.length > 0 ? levels : ["Allowed"],
    ratings,
    rows: rows.names,
    columns: columns.names,
    ...rules,
  };
  const source = sourceOf(applied, outline);
  const loads = await settleLoads(problem, { rows, columns, source, bids: areBids }, journal);
  return {
    problem: settlePriority(settleOptional({ ...problem, ...loads }, areBids, journal), journal),
    source,
    lookalikes,
  };
}

type Found = Omit<Reading, "notices" | "settings"> & { lookalikes?: Lookalike[] };

/** As `readProblem`, with the names that a page can offer to merge. */
export async function readWithLookalikes(files: InputFile[], settings?: Settings): Promise<Reading & Found> {
  const journal = new Journal(settings);
  const { main, outline } = openInput(files, journal);
  const found =
    main.kind === "project" ? readSaved(main, journal) : await readSheets(main.name, outline!, journal);
  if (journal.notices.some(({ setting }) => setting === "repeats")) journal.settle("repeats", "latest");
  journal.noteUnused();
  return { ...found, notices: journal.notices, settings: journal.settings };
}

/**
 * Reads a problem from files as people have them. Every guess comes back as a notice and a
 * setting; to overrule one, change it in `settings` and read again. Rejects with an `InputError`.
 */
export async function readProblem(files: InputFile[], settings?: Settings): Promise<Reading> {
  const reading = await readWithLookalikes(files, settings);
  delete reading.lookalikes;
  return reading;
}
