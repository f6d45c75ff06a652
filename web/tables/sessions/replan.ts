/** Other slots for a problem that is already read. Whatever is said of an option goes to each of its sessions. */
import { loadAt } from "../../../wasm/loads";
import type { Clash, Load, Problem } from "../../../wasm/types";
import { distinct, groupBy } from "../common/collections";
import { renumberedRules } from "../rules/renumber";
import type { Source } from "../types";
import { leadingColumns, spreadOf, type Plan, type Spread } from "./plan";
import { isOneOption, scheduleOf, sessionName, type Schedule } from "./schedule";

/** Without slots, no option has a run. */
export function planOf(problem: Problem): Plan {
  const { slots, options, sessions } = scheduleOf(problem);
  const runs = options.map((option) =>
    option.runs
      .map((run) => run.flatMap((column) => sessions[column]!.slot ?? []))
      .filter((run) => run.length > 0),
  );
  return { slots, runs };
}

/** The column that each new one is, or else takes after. */
function originsOf({ slots, options, sessions }: Schedule, plan: Plan, spread: Spread): number[] {
  return spread.sessions.map(({ option, slot }) => {
    const { columns } = options[option]!;
    const name = plan.slots[slot ?? -1];
    return columns.find((column) => slots[sessions[column]!.slot ?? -1] === name) ?? columns[0]!;
  });
}

/** Those who took one option in each slot still do. */
function rowLoadFor({ rowLoad, slots = [] }: Problem, plan: Plan): Problem["rowLoad"] {
  const [before, after] = [slots.length || 1, plan.slots.length || 1];
  const follow = (load: Load | undefined): Load => {
    const { min, max } = loadAt(load, 0);
    return max === before ? { min: min === before ? after : Math.min(min, after), max: after } : { min, max };
  };
  if (before === after) return rowLoad;
  return Array.isArray(rowLoad) ? rowLoad.map(follow) : follow(rowLoad);
}

/** The clashes between options, over whole runs. The plan makes those within an option anew. */
function wholeClashes(problem: Problem): Clash[] {
  const schedule = scheduleOf(problem);
  const runOf = new Map(
    schedule.options.flatMap(({ runs }) =>
      runs.flatMap((run) => run.map((column) => [column, run] as const)),
    ),
  );
  return (problem.clashes ?? [])
    .filter(({ columns }) => !isOneOption(schedule, columns))
    .map((clash) => ({ ...clash, columns: distinct(clash.columns.flatMap((column) => runOf.get(column)!)) }));
}

const unlessEmpty = <T>(list: T[]): T[] | undefined => (list.length > 0 ? list : undefined);

/** `plan` has an entry for each option of the problem's schedule. Slots are known by name. */
export function replanned<P extends Problem>(
  { problem, source }: { problem: P; source: Source },
  plan: Plan,
): { problem: P; source: Source } {
  const [schedule, spread] = [scheduleOf(problem), spreadOf(plan)];
  const origins = originsOf(schedule, plan, spread);
  const heirs = groupBy(origins.keys(), (column) => origins[column]!);
  const slotName = (column: number): string | undefined => plan.slots[spread.sessions[column]!.slot ?? -1];
  const heirOf = (old: number): number | undefined => {
    const { option, slot } = schedule.sessions[old]!;
    const own = spread.runs[option]!.flat();
    return (
      own.find((column) => slotName(column) === schedule.slots[slot ?? -1]) ??
      (slot === undefined || plan.slots.length === 0 ? own[0] : undefined)
    );
  };
  const foreign = (problem.bundles ?? []).filter((columns) => !isOneOption(schedule, columns));
  const {
    clashes = [],
    bundles = [],
    ...rules
  } = renumberedRules(
    { ...problem, slots: undefined, clashes: wholeClashes(problem), bundles: foreign },
    { side: "columns", newIndices: (old) => heirs.get(old) ?? [], heirOf },
  );

  const leading = new Set(leadingColumns(spread.runs.flat()));
  const between = clashes.map((clash) => ({
    ...clash,
    columns: clash.columns.filter((column) => leading.has(column)),
  }));
  // Columns of several options can be taken whole only while each of those has one session.
  const whole = bundles.filter((columns) =>
    columns.every((column) => spread.runs[spread.sessions[column]!.option]!.flat().length === 1),
  );
  const follow = <T>(values: ArrayLike<T>): T[] => origins.map((old) => values[old]!);
  const { upload, columnDetails, ...rest } = source;
  return {
    problem: {
      ...problem,
      ...rules,
      ratings: problem.ratings.map((row) => Uint8Array.from(follow(row))),
      columns: spread.sessions.map(({ option }, column) => {
        const [{ name }, slot] = [schedule.options[option]!, slotName(column)];
        return slot === undefined ? name : sessionName(name, slot);
      }),
      rowLoad: rowLoadFor(problem, plan),
      slots: spread.rules.slots,
      clashes: unlessEmpty([...(spread.rules.clashes ?? []), ...between]),
      bundles: unlessEmpty([...(spread.rules.bundles ?? []), ...whole]),
    },
    source: {
      ...rest,
      ...(upload && { upload: { ...upload, columnIds: follow(upload.columnIds) } }),
      ...(columnDetails && {
        columnDetails: columnDetails.map(({ heading, values }) => ({ heading, values: follow(values) })),
      }),
    },
  };
}
