import { Fragment } from "preact";
import { useState } from "preact/hooks";
import type { SheetView } from "../../../tables/propose/describe";
import { ROW_ROLES, WISH_ROLES, type RowRole, type Use } from "../../../tables/mapping/mapping";
import { roleText, withRole, withRowRole } from "../../model/corrections";
import type { Attempt } from "../../state/opening";
import { counted } from "../../text/format";
import { Field } from "../../ui/fields";
import { labelOf, ROW_LABELS, SCOPE_LABELS, scopeOf, usesFor } from "./role-choices";

const FIRST_COLUMNS = 60;

interface Props {
  sheet: SheetView;
  transpose: boolean;
  attempt: Attempt;
  onMoreRows: () => void;
}

const toneOf = ({ role }: Use) =>
  WISH_ROLES.includes(role) ? "wish" : role === "ignore" ? "unused" : role === "detail" ? "detail" : "key";

function RowRoleSelect({
  sheet,
  attempt,
  line,
  role,
}: Pick<Props, "sheet" | "attempt"> & { line: number; role: RowRole }) {
  const isGrid = sheet.lists === "answers" && sheet.columns.some((column) => column.role === "rating");
  const roles = ROW_ROLES.filter(
    (other) => isGrid || other === role || ["heading", "data", "ignore"].includes(other),
  );
  return (
    <select
      aria-label={`Role of row ${line}`}
      value={role}
      onChange={({ currentTarget }) =>
        attempt.retry(withRowRole(attempt.settings, sheet, line, currentTarget.value as RowRole))
      }
    >
      {roles.map((other) => (
        <option key={other} value={other}>
          {ROW_LABELS[other]}
        </option>
      ))}
    </select>
  );
}

/** The sheet as it is, with the role of each column above it and that of each row beside it. */
export function SheetTable({ sheet, transpose, attempt, onMoreRows }: Props) {
  const [width, setWidth] = useState(FIRST_COLUMNS);
  const [lastChanged, setLastChanged] = useState<number>();
  const columns = sheet.columns.slice(0, width);
  const uses = usesFor(sheet);
  const give = (changes: [number, Use][]) =>
    attempt.retry(withRole(attempt.settings, sheet, new Map(changes)));

  const model = sheet.columns[lastChanged ?? -1];
  const rest = [...sheet.columns.keys()].slice((lastChanged ?? 0) + 1);
  const canSpread = model && rest.length > 1 && ["rating", "choice", "detail", "ignore"].includes(model.role);
  function spread({ role, rank = 1, scope }: Use) {
    setLastChanged(undefined);
    give(
      rest.map((index, at) => [index, { role, scope, ...(role === "choice" && { rank: rank + at + 1 }) }]),
    );
  }

  const wishes = sheet.columns.filter((column) => scopeOf(column, sheet) === "wishes");
  const [asksSlots, setAsksSlots] = useState(false);
  const showsSlots = asksSlots || wishes.some(({ scope }) => scope);
  const offersSlots = !showsSlots && wishes.length > 1;

  function scopeField(column: SheetView["columns"][number], index: number) {
    const kind = scopeOf(column, sheet);
    if (!kind || (kind === "wishes" && !showsSlots)) return null;
    return (
      <div>
        <small>{kind === "detail" ? "by" : "for"}</small>{" "}
        <Field
          class="name"
          label={`${SCOPE_LABELS[kind].label} of column ${column.letter}`}
          value={column.scope ?? ""}
          placeholder={SCOPE_LABELS[kind].blank}
          objection={() => undefined}
          onCommit={(scope) => give([[index, { ...column, scope }]])}
        />
      </div>
    );
  }

  function roleSelect(column: SheetView["columns"][number], index: number) {
    const alike = uses.map((use) =>
      scopeOf(use, sheet) === scopeOf(column, sheet) ? { ...use, scope: column.scope } : use,
    );
    const offered = alike.some((use) => roleText(use) === roleText(column)) ? alike : [column, ...alike];
    return (
      <select
        aria-label={`Role of column ${column.letter}`}
        value={roleText(column)}
        onChange={({ currentTarget }) => {
          setLastChanged(index);
          give([[index, offered[currentTarget.selectedIndex]!]]);
        }}
      >
        {offered.map((use) => (
          <option key={roleText(use)} value={roleText(use)}>
            {labelOf(use, sheet, transpose)}
          </option>
        ))}
      </select>
    );
  }

  return (
    <>
      <div class="sheet-table" role="group" aria-label={sheet.name}>
        <table>
          <thead>
            <tr>
              <td />
              {columns.map((column, index) => (
                <th key={column.letter} scope="col" class={toneOf(column)}>
                  <small>{column.letter}</small> {roleSelect(column, index)}
                  {scopeField(column, index)}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {sheet.rows.map(({ line, role, cells, skipped }) => (
              <Fragment key={line}>
                {skipped > 0 && (
                  <tr class="gap">
                    <td colSpan={columns.length + 1}>
                      <button class="link" onClick={onMoreRows}>
                        {counted(skipped, "more row")}
                      </button>
                    </td>
                  </tr>
                )}
                <tr class={`as-${role}`}>
                  <th scope="row">
                    <small>{line}</small>{" "}
                    <RowRoleSelect sheet={sheet} attempt={attempt} line={line} role={role} />
                  </th>
                  {columns.map((column, index) => (
                    <td key={column.letter} class={toneOf(column)} title={cells[index]}>
                      {cells[index]}
                    </td>
                  ))}
                </tr>
              </Fragment>
            ))}
          </tbody>
        </table>
      </div>
      {(canSpread === true || offersSlots || sheet.columns.length > width) && (
        <p class="row">
          {canSpread && (
            <button class="link" onClick={() => spread(model)}>
              Go on like column {model.letter} for the {rest.length} to its right
            </button>
          )}
          {offersSlots && (
            <button class="link" onClick={() => setAsksSlots(true)}>
              Say which wishes are for which slot
            </button>
          )}
          {sheet.columns.length > width && (
            <button class="link push" onClick={() => setWidth(4 * width)}>
              Show {counted(sheet.columns.length - width, "more column")}
            </button>
          )}
        </p>
      )}
    </>
  );
}
