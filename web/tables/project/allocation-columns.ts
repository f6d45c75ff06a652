/** Which columns of an allocation name the people, the options and the slots. */
import { highest, share } from "../common/collections";
import type { Roster } from "../names/roster";
import { findPairColumns, referencesTo, withSiblings, type Reference } from "../propose/further/references";
import type { ColumnProfile, Profile } from "../propose/profile";
import { slotLike } from "../propose/rules/match-blocks";
import { speaksOfChoice } from "../vocabulary/ranks";

export interface AllocationColumns {
  people: Reference[];
  /** In a timetable, each has a slot. */
  options: (Reference & { slot?: string | undefined })[];
  /** In a list of pairs, the column that gives each line's slot. */
  slots?: ColumnProfile | undefined;
}

export interface Names {
  people: Roster;
  options: Roster;
  slots: Roster;
}

/** A column for each slot, known by its heading. Where no heading tells, and no column names slots, by its place. */
function timetableColumns(
  profile: Profile,
  person: Reference,
  { options, slots }: Names,
  mayGoByPlace: boolean,
): AllocationColumns["options"] {
  const named = referencesTo(profile, options).filter(
    ({ fit, columns }) =>
      fit >= 0.5 && !person.columns.includes(columns[0]!) && !speaksOfChoice(columns[0]!.heading),
  );
  const headed = slots.names.flatMap((slot) => {
    const reference = named.find(
      ({ columns: [column] }) => slotLike(column!.heading || column!.label, slots.names) === slot,
    );
    return reference ? [{ ...reference, slot }] : [];
  });
  return headed.length === 0 && mayGoByPlace && named.length === slots.size
    ? named.map((reference, at) => ({ ...reference, slot: slots.names[at] }))
    : headed;
}

export function allocationColumns(profile: Profile, names: Names): AllocationColumns | undefined {
  const [person, option] = findPairColumns(profile, names.people, names.options) ?? [];
  if (!person || !option) return undefined;
  const fit = ({ sample }: ColumnProfile): number =>
    share(sample, (cell) => names.slots.findLoosely(cell.split("+")[0]!.trim()) !== undefined);
  const slots = highest(
    profile.columns.filter((column) => !option.columns.includes(column) && fit(column) > 0.5),
    fit,
  );
  const timetable = names.slots.size > 0 ? timetableColumns(profile, person, names, !slots) : [];
  const people = withSiblings(profile, person);
  return timetable.length > (slots ? 1 : 0)
    ? { people, options: timetable }
    : { people, options: withSiblings(profile, option), slots };
}
