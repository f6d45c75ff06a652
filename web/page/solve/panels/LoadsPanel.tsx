import { useState } from "preact/hooks";
import { scheduleOf } from "../../../tables/sessions/schedule";
import { freshName } from "../../model/edit-names";
import { isOut, loadOf, loadsOf, type Bounds } from "../../model/edit-rules";
import type { Edit } from "../../model/edits";
import { namesOn, runName } from "../../model/options";
import { nounOf, type Side, type Table } from "../../model/work";
import { renameTo } from "../../state/merging";
import { edit, problem, putBack, source } from "../../state/work";
import { capitalised } from "../../text/format";
import { loadUnit } from "../../text/rules";
import { NameField } from "../../ui/fields";
import { Icon } from "../../ui/Icon";
import { Paged } from "../../ui/Paged";
import { MinimumSwitch } from "../rules/MinimumSwitch";
import { BoundsFields } from "./BoundsFields";
import { PastePlaces } from "./PastePlaces";
import { useNewcomers } from "./useNewcomers";

/** A person, an option with all its sessions, or one time that an option runs. */
interface Line {
  name: string;
  indices: number[];
  isRun?: boolean;
}

function linesOf(table: Table, side: Side, entry: number, showsRuns: boolean): Line[] {
  if (side === "rows" || !table.slots) return [{ name: table[side][entry]!, indices: [entry] }];
  const { name, columns, runs } = scheduleOf(table).options[entry]!;
  if (!showsRuns) return [{ name, indices: columns }];
  return runs.map((run) => ({
    name: [name, runName(table, run)].filter(Boolean).join(", "),
    indices: run,
    isRun: true,
  }));
}

/** A bound in which they differ is left out. */
function commonBounds(loads: Bounds[]): Partial<Bounds> {
  const common = (bound: keyof Bounds) =>
    loads.every((load) => load[bound] === loads[0]![bound]) ? loads[0]?.[bound] : undefined;
  return { min: common("min"), max: common("max") };
}

function LoadRow({ side, name, indices, isRun }: Line & { side: Side }) {
  const table = problem.value;
  const present = indices.filter((index) => !isOut(table, side, index));
  const isGone = present.length === 0;
  const own = isGone ? indices : present;
  const action = isGone ? "Put back" : "Take out";
  const editEach = (editOf: (name: string, had: Bounds) => Edit) =>
    edit(...own.map((index) => editOf(table[side][index]!, loadOf(table, side, index))));
  return (
    <li>
      {isRun ? (
        <span class="grow">{name}</span>
      ) : (
        <NameField label={`Name of ${name}`} value={name} onChange={(to) => renameTo(side, name, to)} />
      )}
      <BoundsFields
        of={name}
        load={commonBounds(own.map((index) => loadOf(table, side, index)))}
        onChange={(load) => editEach((each) => ({ kind: "load", side, name: each, load }))}
      />
      <button
        class="link action"
        aria-label={`${action} ${name}`}
        onClick={() =>
          isGone
            ? putBack(side, ...own)
            : editEach((each, had) => ({ kind: "take-out", side, name: each, had }))
        }
      >
        {action}
      </button>
    </li>
  );
}

/** Names and loads of the people, or of the options. */
export function LoadsPanel({ side }: { side: Side }) {
  const table = problem.value;
  const [noun, names] = [nounOf(source.value, side), namesOn(table, side)];
  const [showsRuns, setShowsRuns] = useState(false);
  const { list, key, order, welcome } = useNewcomers(names.length);
  const hasSessions = side === "columns" && table.slots !== undefined;
  const each = hasSessions ? "session" : noun.one;

  function add() {
    edit({ kind: "add", side, name: freshName(capitalised(noun.one), names) });
    setShowsRuns(false);
    welcome();
  }

  return (
    <>
      <div class="editor-line for-all">
        <strong class="grow">
          {capitalised(loadUnit(source.value, side).many)} for every {each}
        </strong>
        <BoundsFields
          of={`every ${each}`}
          load={commonBounds(loadsOf(table, side).filter(({ max }) => max > 0))}
          onChange={(load) => edit({ kind: "every-load", side, load })}
        />
        <span class="action" />
        {side === "columns" && <MinimumSwitch />}
      </div>
      <Paged
        key={key}
        items={order}
        pageSize={30}
        search={{ label: "Find by name", textOf: (entry) => names[entry]! }}
      >
        {(page) => (
          <ul ref={list} class="plain-list editor-list">
            {page.flatMap((entry) =>
              linesOf(table, side, entry, showsRuns).map((line, at) => (
                <LoadRow key={`${entry} ${at}`} side={side} {...line} />
              )),
            )}
          </ul>
        )}
      </Paged>
      {side === "columns" && <PastePlaces />}
      <div class="row">
        {/* A conference system would have no id for a row or column added here. */}
        {!source.value.upload && (
          <button class="button" onClick={add}>
            <Icon name="add" /> Add {noun.one}
          </button>
        )}
        {hasSessions && (
          <label class="with-box push">
            <input type="checkbox" checked={showsRuns} onChange={() => setShowsRuns(!showsRuns)} /> Show each
            session
          </label>
        )}
      </div>
    </>
  );
}
