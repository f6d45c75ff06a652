/** What the names in an edit stand for in one reading. */
import { distinct } from "../../tables/common/collections";
import { Speller } from "../../tables/names/speller";
import { scheduleOf } from "../../tables/sessions/schedule";
import type { Data, Side } from "./work";

/** An edit names something that this reading lacks. */
export class Missing extends Error {}

export function found(index: number): number {
  if (index < 0) throw new Missing();
  return index;
}

export function noFewerThan<T>(least: number, items: T[]): T[] {
  if (items.length < least) throw new Missing();
  return items;
}

export class Finder {
  private readonly data: Data;
  private readonly speller: Speller;

  constructor(data: Data, speller = new Speller([])) {
    this.data = data;
    this.speller = speller;
  }

  /** -1 if it is missing. A name that a later reading merged is found under the other spelling, and one from another column as a detail. */
  indexOf(side: Side, name: string): number {
    const { problem, source } = this.data;
    const exact = this.spellings(name)
      .map((text) => problem[side].indexOf(text))
      .find((index) => index >= 0);
    if (exact !== undefined) return exact;
    const details = (side === "rows" ? source.rowDetails : source.columnDetails) ?? [];
    const own = details.find(
      ({ values }) => values.includes(name) && values.indexOf(name) === values.lastIndexOf(name),
    );
    return own?.values.indexOf(name) ?? -1;
  }

  /** In order, without those that are missing. The name of an option stands for all its sessions. */
  all(side: Side, names: string[]): number[] {
    const indices = names.flatMap((name) => {
      const sessions = side === "columns" ? this.sessionsOf(name) : undefined;
      return sessions ?? this.indexOf(side, name);
    });
    return distinct(indices.filter((index) => index >= 0)).sort((a, b) => a - b);
  }

  /** As `all`, but something must be there. */
  some(side: Side, ...names: string[]): number[] {
    return noFewerThan(1, this.all(side, names));
  }

  private spellings(name: string): string[] {
    return [name, this.speller.spell(name)];
  }

  private sessionsOf(name: string): number[] | undefined {
    const { problem } = this.data;
    if (!problem.slots) return undefined;
    const spellings = this.spellings(name);
    return scheduleOf(problem).options.find((option) => spellings.includes(option.name))?.columns;
  }
}
