/** The pairs on each line of an allocation. */
import { columnName } from "../../../wasm/wording/names";
import type { Pair, Problem } from "../../../wasm/types";
import { InputError, refuse } from "../common/input-error";
import { optionKey } from "../common/text";
import { itemsOf } from "../names/items";
import type { Reference } from "../propose/further/references";
import type { Profile } from "../propose/profile";
import { unknownName } from "../rules/lookup";
import { runsIn } from "../sessions/offers";
import { scheduleOf, sessionName, slotAt, type Schedule } from "../sessions/schedule";
import { textUnder } from "../sheets/frame";
import { cellAt, placeOfCell, type Row } from "../sheets/sheet";
import { isNoAnswer, ratingKey } from "../vocabulary/ratings";
import type { AllocationColumns, Names } from "./allocation-columns";

const UNPLACED = /^(?:unassigned|unplaced|not placed|not assigned|nobody|free)$/i;

/** A name that the problem lacks is refused, or else gathered in `gone`. */
export class AllocationLines {
  readonly gone = new Set<string>();
  private readonly frame: Profile;
  private readonly problem: Problem;
  private readonly schedule: Schedule;
  private readonly names: Names;
  private readonly skipsUnknown: boolean;

  constructor(frame: Profile, problem: Problem, names: Names, skipsUnknown: boolean) {
    this.frame = frame;
    this.problem = problem;
    this.schedule = scheduleOf(problem);
    this.names = names;
    this.skipsUnknown = skipsUnknown;
  }

  pairsOn(row: Row, { people, options, slots }: AllocationColumns): Pair[] {
    const [said] = runsIn(slots ? cellAt(row, slots.index) : "").flat();
    const taken = options.flatMap((reference) =>
      this.named(row, reference).flatMap(({ item, index }) =>
        this.columnsFor(row, reference, item, index, reference.slot ?? said),
      ),
    );
    const rows = people.flatMap((reference) => this.named(row, reference));
    return rows.flatMap(({ index }) => taken.map((column): Pair => [index, column]));
  }

  private named(row: Row, { columns, roster }: Reference): { item: string; index: number }[] {
    return itemsOf(textUnder(row, columns), roster).flatMap((item) => {
      const index = roster.findLoosely(item);
      if (index !== undefined) return [{ item, index }];
      if (isNoAnswer(ratingKey(item)) || UNPLACED.test(item)) return [];
      if (!this.skipsUnknown || roster.isAmbiguous(item)) {
        // No setting applies to an allocation.
        const error = unknownName(this.frame, row, columns[0]!, roster, item);
        throw new InputError(error.message, {}, error);
      }
      this.gone.add(item);
      return [];
    });
  }

  /** The run that a cell means: by its slot, by the session that it names, or as the only one. */
  private columnsFor(
    row: Row,
    { columns: [cell] }: Reference,
    item: string,
    option: number,
    said: string | undefined,
  ): number[] {
    const { name, columns, runs } = this.schedule.options[option]!;
    const written = /\(([^()]+)\)$/.exec(item.slice(name.length))?.[1];
    const slot = this.names.slots.findLoosely(said ?? written ?? "");
    const column =
      columns.find(
        (own) => optionKey(columnName(this.problem, own)) === optionKey(item) && columns.length > 1,
      ) ?? columns.find((own) => slot !== undefined && this.schedule.sessions[own]!.slot === slot);
    const run = runs.find((own) => own.includes(column ?? -1));
    const isTimeless = slotAt(this.schedule, columns[0]!) === undefined;
    if (run ?? (isTimeless || (runs.length === 1 && slot === undefined))) return run ?? runs[0]!;
    const when = said ?? written;
    if (this.skipsUnknown && when !== undefined) {
      this.gone.add(sessionName(name, when));
      return [];
    }
    const slots = columns.map((own) => slotAt(this.schedule, own)!);
    const args = { ...placeOfCell(this.frame.sheet, row, cell!.index), text: name, slots };
    if (when === undefined) refuse("allocation-without-slot", args);
    refuse("allocation-in-wrong-slot", { ...args, slot: when });
  }
}
