/**
 * Options and slots, as people see them. With slots, a column of a problem is one session of an option.
 * All of this is read off the problem itself, so it holds for a file, a link and hand-written JSON alike.
 */
import { columnName } from "../../../wasm/wording/names";
import type { Problem } from "../../../wasm/types";
import { groupBy } from "../common/collections";

export interface Session {
  /** A place in `Schedule.options`. */
  option: number;
  /** A place in `Schedule.slots`. Undefined for a column that is in none. */
  slot: number | undefined;
}

export interface Option {
  /** Different from every other, if the problem's columns are. */
  name: string;
  /** Its sessions, in the order of their slots. */
  columns: number[];
  /** The same columns as the times that it runs. A run of several is taken whole, as a full day is. */
  runs: number[][];
}

export interface Schedule {
  /** Their names. Without slots, each column is an option of its own. */
  slots: string[];
  options: Option[];
  /** One for each column. */
  sessions: Session[];
}

/** What a session's column is called, in the problem and so in every explanation. */
export const sessionName = (option: string, slot: string): string => `${option} (${slot})`;

/** "Kites (Morning)", or as others write it: "Kites - Morning", "Morning: Kites". */
export function withoutSlot(name: string, slot: string): string | undefined {
  const ending = sessionName("", slot);
  if (name.endsWith(ending)) return name.slice(0, -ending.length) || undefined;
  const rest = name.endsWith(slot)
    ? /^(.*?[^\s,:@/_–-])[\s,:@/_–-]+$/.exec(name.slice(0, -slot.length))
    : name.startsWith(slot) && /^[\s,:@/_–-]+(.+)$/.exec(name.slice(slot.length));
  return rest ? rest[1] : undefined;
}

/** Where a column's name does not hold its slot's, a named clash of one column a slot stands for an option. */
function optionNames(problem: Problem, slotOf: (number | undefined)[]): string[] {
  const byClash = new Map(
    (problem.clashes ?? []).flatMap(({ name, columns }) => {
      const slots = new Set(columns.map((column) => slotOf[column]));
      const isOption = name && !slots.has(undefined) && slots.size === columns.length;
      return isOption ? columns.map((column) => [column, name] as const) : [];
    }),
  );
  const written = new Set(problem.columns);
  return slotOf.map((slot, column) => {
    const name = columnName(problem, column);
    if (slot === undefined) return name;
    // The page numbers a name that a hand-written problem repeats.
    const unnumbered = name.replace(/ \(\d+\)$/, "");
    return (
      withoutSlot(name, problem.slots![slot]!.name) ??
      byClash.get(column) ??
      (written.has(unnumbered) ? unnumbered : name)
    );
  });
}

/** The index of the set that each column is in. */
function setOfEach(size: number, sets: number[][]): (number | undefined)[] {
  const owners = Array<number | undefined>(size).fill(undefined);
  sets.forEach((columns, index) => columns.forEach((column) => (owners[column] = index)));
  return owners;
}

function findSchedule(problem: Problem): Schedule {
  const { slots = [], bundles = [] } = problem;
  const size = problem.ratings[0]?.length ?? 0;
  const slotOf = setOfEach(
    size,
    slots.map(({ columns }) => columns),
  );
  const [names, bundleOf] = [optionNames(problem, slotOf), setOfEach(size, bundles)];
  const namesakes = [...groupBy(names.keys(), (column) => names[column]!).values()];
  const options = namesakes.flatMap((columns): Option[] => {
    const own = new Set(columns.map((column) => slotOf[column]));
    if (own.size < columns.length || (own.size > 1 && own.has(undefined)))
      return columns.map((one) => ({ name: columnName(problem, one), columns: [one], runs: [[one]] }));
    columns.sort((a, b) => slotOf[a]! - slotOf[b]!);
    const runs = [...groupBy(columns, (column) => bundleOf[column] ?? -1 - column).values()];
    return [{ name: names[columns[0]!]!, columns, runs }];
  });
  options.sort((a, b) => Math.min(...a.columns) - Math.min(...b.columns));
  const optionOf = setOfEach(
    size,
    options.map(({ columns }) => columns),
  );
  return {
    slots: slots.map(({ name }) => name),
    options,
    sessions: slotOf.map((slot, column) => ({ option: optionOf[column]!, slot })),
  };
}

const known = new WeakMap<Problem, Schedule>();

/** Kept for each problem, so it may be asked for in every cell. */
export function scheduleOf(problem: Problem): Schedule {
  if (!known.has(problem)) known.set(problem, findSchedule(problem));
  return known.get(problem)!;
}

export function optionAt({ options, sessions }: Schedule, column: number): Option {
  return options[sessions[column]!.option]!;
}

/** The name of a column's slot, if it is in one. */
export function slotAt({ slots, sessions }: Schedule, column: number): string | undefined {
  return slots[sessions[column]!.slot ?? -1];
}

/** The sessions of one option clash, and those of a full day go together, without anyone having said so. */
export const isOneOption = ({ sessions }: Schedule, columns: number[]): boolean =>
  columns.every((column) => sessions[column]!.option === sessions[columns[0]!]!.option);
