/** Groups of options, whose members and limits may come from different sheets. */
import type { Group } from "../../../wasm/types";
import { refuse } from "../common/input-error";
import { columnsAs, type MappedSheet } from "../mapping/mapped-sheet";
import { itemsOf } from "../names/items";
import { Roster, type Line } from "../names/roster";
import { textUnder } from "../sheets/frame";
import { cellAt, placeOfRow, type Row } from "../sheets/sheet";
import { loadInCell } from "../vocabulary/loads";
import { loadInRow } from "./load-columns";
import { resolver } from "./lookup";

export class Grouping {
  private readonly roster = new Roster();
  private readonly groupOf = new Map<number, number>();
  private readonly options: Roster;

  constructor(options: Roster) {
    this.options = options;
  }

  /** From a list of options that names the group of each. */
  readMemberships(sheet: MappedSheet, lines: Line[]): void {
    for (const { row, index } of lines) {
      const group = this.groupIn(sheet, row);
      if (group !== undefined) this.join(sheet, row, group, index);
    }
  }

  /** From a list of groups, with their limits and perhaps their options. */
  readGroups(sheet: MappedSheet): void {
    if (columnsAs(sheet, "group").length === 0)
      refuse("no-naming-column", { sheet: sheet.sheet.name, lists: "groups" });
    const [members, loadIn] = [columnsAs(sheet, "option"), loadInRow(sheet)];
    const itemsIn = (row: Row): string[] =>
      members.flatMap((column) => itemsOf(textUnder(row, [column]), this.options));
    const optionOf = resolver(sheet, members[0]!, this.options, sheet.rows.flatMap(itemsIn));
    for (const row of sheet.rows) {
      const group = this.groupIn(sheet, row);
      if (group === undefined) continue;
      this.roster.setLoad(group, loadIn(row));
      for (const item of itemsIn(row)) this.join(sheet, row, group, optionOf(row, item));
    }
  }

  /** Those that have a limit; `most` stands in for a missing maximum. */
  groups(most: number): Group[] {
    const members = this.roster.entries.map((): number[] => []);
    for (const [option, group] of this.groupOf) members[group]!.push(option);
    return this.roster.entries.flatMap(({ name, load }, group) =>
      load && members[group]!.length > 0 ? [{ name, columns: members[group]!, max: most, ...load }] : [],
    );
  }

  private groupIn(sheet: MappedSheet, row: Row): number | undefined {
    const name = textUnder(row, columnsAs(sheet, "group"));
    if (!name) return undefined;
    const group = this.roster.find(name) ?? this.roster.add(name);
    for (const { index } of columnsAs(sheet, "group-max")) {
      if (cellAt(row, index)) this.roster.setLoad(group, loadInCell(sheet.sheet, row, index, "max"));
    }
    return group;
  }

  private join({ sheet }: MappedSheet, row: Row, group: number, option: number): void {
    const earlier = this.groupOf.get(option) ?? group;
    if (earlier !== group) {
      const [name, other] = [this.options.entries[option]!.name, this.roster.entries[earlier]!.name];
      refuse("option-in-two-groups", { ...placeOfRow(sheet, row), text: name, group: other });
    }
    this.groupOf.set(option, group);
  }
}
