/** An allocation made by hand or by another tool, as pairs of a problem. */
import { columnName, rowName } from "../../../wasm/wording/names";
import type { Pair, Problem } from "../../../wasm/types";
import { highest, largest } from "../common/collections";
import { refuse } from "../common/input-error";
import { nameKey, optionKey, tidy } from "../common/text";
import { openFiles } from "../files/open";
import { Roster } from "../names/roster";
import { areAlike } from "../names/spelling";
import { frameFurther } from "../propose/further/frame";
import type { Reference } from "../propose/further/references";
import type { Profile } from "../propose/profile";
import { scheduleOf } from "../sessions/schedule";
import { Journal } from "../settings/journal";
import { cellAt, makeSheet, numberedRows, type Row, type Sheet } from "../sheets/sheet";
import type { Allocation, AllocationOptions, InputFile, Source } from "../types";
import { allocationColumns, type AllocationColumns, type Names } from "./allocation-columns";
import { AllocationLines } from "./allocation-lines";
import { projectFrom } from "./project";

function rosterOf(
  names: string[],
  ids: (string | undefined)[] | undefined,
  keyOf: (text: string) => string,
): Roster {
  const roster = new Roster({ keyOf });
  names.forEach((name, index) => {
    // "17: Robotics" is also found as "17" and as "Robotics".
    const parts = /^(\d+): (.+)$/.exec(name)?.slice(1) ?? [];
    // Our CSV files put an apostrophe before what a spreadsheet would take for a formula.
    const id = ids?.[index] ? [ids[index], `'${ids[index]}`] : [];
    roster.add(tidy(name), [...id, `'${tidy(name)}`, ...parts]);
  });
  return roster;
}

/** An option is found by the name of any of its sessions too. */
function namesOf(problem: Problem, source: Source | undefined): Names {
  const { options, slots } = scheduleOf(problem);
  const { rowIds, columnIds } = source?.upload ?? {};
  const roster = rosterOf(
    options.map(({ name }) => name),
    options.map(({ columns }) => columnIds?.[columns[0]!]),
    optionKey,
  );
  options.forEach(({ columns }, option) =>
    columns.forEach((column) => roster.alias(option, tidy(columnName(problem, column)))),
  );
  return {
    people: rosterOf(
      problem.ratings.map((_, row) => rowName(problem, row)),
      rowIds,
      nameKey,
    ),
    options: roster,
    slots: rosterOf(slots, undefined, optionKey),
  };
}

function savedChoice(name: string, json: unknown): Sheet {
  const { problem, chosen } = projectFrom(name, json);
  if (!chosen) refuse("project-without-choice", { file: name });
  const lines = chosen.pairs.map(([row, column]) => [rowName(problem, row), columnName(problem, column)]);
  return makeSheet(name, numberedRows([["Person", "Option"], ...lines]));
}

/** HotCRP's uploads may also clear reviews, or set tags and conflicts. */
function assigningRows({ columns, rows }: Profile): Row[] {
  const action = columns.find(({ heading }) => nameKey(heading) === "action");
  return rows.filter(
    (row) => !action || /^(?:primary|secondary|optional|pc|meta|review)/i.test(cellAt(row, action.index)),
  );
}

/** A full day is named in each of its slots, and counts once. */
function withoutRepeatedRuns(pairs: Pair[], { bundles = [] }: Problem): Pair[] {
  const [bundled, seen] = [new Set(bundles.flat()), new Set<string>()];
  return pairs.filter((pair) => !bundled.has(pair[1]) || seen.size < seen.add(String(pair)).size);
}

function reportGone(gone: string[], pairs: Pair[], { people, options }: Names, journal: Journal): void {
  const known = [...people.names, ...options.names];
  const slips = gone.slice(0, 30).flatMap((name) => {
    const likely = known.find((other) => areAlike(other, name));
    return likely ? [{ name, likely }] : [];
  });
  if (gone.length > pairs.length) journal.warn("allocation-mostly-gone", { names: gone });
  else if (gone.length > 0) journal.note("allocation-names-gone", { names: gone });
  if (slips.length > 0) journal.warn("allocation-slips", { slips });
}

/** Reads lines of person and option, or a timetable: hand-made ones, our own exports, and HotCRP and EasyChair uploads. */
export function readAllocation(
  file: InputFile,
  problem: Problem,
  source?: Source,
  { skipUnknown = false }: AllocationOptions = {},
): Allocation {
  const journal = new Journal();
  const names = namesOf(problem, source);
  const contents = openFiles([file], journal);
  const candidates = contents.flatMap((content) => {
    if (content.kind === "preflib") return [];
    const sheet = content.kind === "sheet" ? content.sheet : savedChoice(content.name, content.json);
    const { profile: frame } = frameFurther(
      sheet,
      { rows: names.people, columns: names.options },
      { runsAcross: false, roles: [], rowRoles: [] },
    );
    const columns = allocationColumns(frame, names);
    return columns ? [{ frame, columns }] : [];
  });
  const bestFit = (references: Reference[]): number => largest(references.map(({ fit }) => fit));
  const found = highest(candidates, ({ columns }) => bestFit(columns.people) + bestFit(columns.options));
  if (!found) {
    const example = { person: rowName(problem, 0), option: columnName(problem, 0) };
    refuse("allocation-without-columns", { file: contents[0]!.name, ...example });
  }
  const { frame, columns } = found;
  const lines = new AllocationLines(frame, problem, names, skipUnknown);
  const pairs = withoutRepeatedRuns(
    assigningRows(frame).flatMap((row) => lines.pairsOn(row, columns)),
    problem,
  );
  const labelled = (references: AllocationColumns["options"]) =>
    references.map(({ columns: [column], slot }) => ({ label: column!.label, slot }));
  journal.note("allocation-read", {
    pairs: pairs.length,
    personColumns: labelled(columns.people),
    optionColumns: labelled(columns.options),
  });
  reportGone([...lines.gone], pairs, names, journal);
  return { pairs, notices: journal.notices };
}
