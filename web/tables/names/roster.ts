import type { Load } from "../../../wasm/types";
import { groupBy } from "../common/collections";
import { nameKey, plainWords } from "../common/text";
import type { MappedSheet } from "../mapping/mapped-sheet";
import type { Row } from "../sheets/sheet";
import type { Detail } from "../types";
import { Speller } from "./speller";

export interface Entry {
  /** Different from every other on its roster. */
  name: string;
  /** What a conference system calls it. */
  id?: string;
  load?: Load;
  /** A list of people or options has it, so it is no slip of the hand. */
  isListed?: boolean;
}

/** A row of a sheet that speaks of the entry at `index`. */
export interface Line {
  index: number;
  from: MappedSheet;
  row: Row;
}

const AMBIGUOUS = -1;

/** Shorter forms of a name: "3. Kites (room 2)" is also "3", "Kites (room 2)" and "Kites", and "Project 7" is "7". */
function partsOf(name: string): string[] {
  const [, code, title = name] = /^(\p{L}{0,3}\d{1,9})(?: ?[-–.:)_] ?| )(\D.*)$/u.exec(name) ?? [];
  const short = /^(.+?)(?: ?[([]| [-–] |: )/.exec(title)?.[1];
  const number = /\D(\d{1,9})$/.exec(name)?.[1];
  return [code, title, short, number].filter((part) => part !== undefined && part !== name) as string[];
}

/** Equal for "Lee, Ann" and "Ann Lee", and with or without accents. */
function wordsKey(name: string): string {
  const words = plainWords(name).split(" ");
  return `\n${(/\d/.test(name) ? words : words.sort()).join(" ") || name}`;
}

function claim(owners: Map<string, number>, key: string, index: number): void {
  owners.set(key, (owners.get(key) ?? index) === index ? index : AMBIGUOUS);
}

const definite = (index: number | undefined): number | undefined => (index === AMBIGUOUS ? undefined : index);

/** The people or the options of a problem, found by any of the ways in which files name them. */
export class Roster {
  readonly entries: Entry[] = [];
  /** Rules may name others who come later, so they are read off these once every entry is known. */
  readonly lines: Line[] = [];
  /** The ratings mention only some, so another file may add more. */
  readonly isOpen: boolean;
  readonly speller: Speller;
  private readonly keyOf: (text: string) => string;
  private readonly byName = new Map<string, number>();
  private readonly byKey = new Map<string, number>();
  /** Filled when it is first needed, since most readings have no further file. */
  private readonly byPart = new Map<string, number>();
  private parted = 0;
  private readonly copies = new Map<string, number>();
  private readonly valuesByHeading = new Map<string, string[]>();

  constructor({ keyOf = nameKey, isOpen = false, speller = new Speller() } = {}) {
    this.keyOf = keyOf;
    this.isOpen = isOpen;
    this.speller = speller;
  }

  get size(): number {
    return this.entries.length;
  }

  get names(): string[] {
    return this.entries.map((entry) => entry.name);
  }

  get details(): Detail[] {
    return Array.from(this.valuesByHeading, ([heading, values]) => ({
      heading,
      values: this.entries.map((_, index) => values[index] ?? ""),
    }));
  }

  add(wanted: string, aliases: string[] = [], id?: string): number {
    const index = this.entries.length;
    this.entries.push({ name: wanted, ...(id !== undefined && { id }) });
    this.rename(index, wanted);
    for (const alias of aliases) this.alias(index, alias);
    return index;
  }

  /** The earlier name still finds the entry. */
  rename(index: number, wanted: string): void {
    const name = this.freeName(wanted);
    this.entries[index]!.name = name;
    this.byName.set(name, index);
    this.alias(index, name);
  }

  /** Another name by which an entry is found. */
  alias(index: number, text: string): void {
    if (text) claim(this.byKey, this.keyOf(text), index);
  }

  /** Adds to what is known of an entry's load. */
  setLoad(index: number, load: Load): void {
    const entry = this.entries[index]!;
    if (load.min !== undefined || load.max !== undefined) entry.load = { ...entry.load, ...load };
  }

  /** The first value under a heading stays. */
  setDetail(index: number, heading: string, value: string): void {
    if (!value) return;
    if (!this.valuesByHeading.has(heading)) this.valuesByHeading.set(heading, []);
    this.valuesByHeading.get(heading)![index] ??= value;
  }

  /** By name or alias, in any letter case. Undefined if it could mean several. */
  find(written: string): number | undefined {
    const text = this.speller.spell(written);
    return definite(this.byName.get(text) ?? this.byKey.get(this.keyOf(text)));
  }

  /** As `find`, or else by a shorter form of either name. */
  findLoosely(written: string): number | undefined {
    const exact = this.find(written);
    if (exact !== undefined || !written) return exact;
    for (; this.parted < this.size; this.parted++) {
      const { name } = this.entries[this.parted]!;
      for (const key of [...partsOf(name).map(this.keyOf), wordsKey(name)])
        claim(this.byPart, key, this.parted);
    }
    const text = this.speller.spell(written);
    const index = this.byPart.get(this.keyOf(text)) ?? this.byPart.get(wordsKey(text));
    return (
      definite(index) ??
      partsOf(text).reduce<number | undefined>((found, part) => found ?? this.find(part), undefined)
    );
  }

  /** The entries that the names in one list stand for. A loose match counts only if no other name has that entry. */
  findAll(texts: Iterable<string>): Map<string, number> {
    const found = new Map<string, number>();
    for (const [index, rivals] of groupBy(new Set(texts), (text) => this.findLoosely(text))) {
      if (index === undefined) continue;
      const isAlone = new Set(rivals.map(this.keyOf)).size === 1;
      for (const text of rivals) if (isAlone || this.find(text) === index) found.set(text, index);
    }
    return found;
  }

  isAmbiguous(text: string): boolean {
    return this.find(text) === undefined && this.byKey.has(this.keyOf(text));
  }

  private freeName(wanted: string): string {
    let name = wanted;
    while (this.byName.has(name)) {
      const copy = (this.copies.get(wanted) ?? 1) + 1;
      this.copies.set(wanted, copy);
      name = `${wanted} (${copy})`;
    }
    return name;
  }
}
