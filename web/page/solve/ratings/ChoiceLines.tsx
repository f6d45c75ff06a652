import { useMemo } from "preact/hooks";
import { groupBy } from "../../../tables/common/collections";
import { silentRows } from "../../../tables/outcome/silent";
import { optionAt, scheduleOf } from "../../../tables/sessions/schedule";
import { isOut } from "../../model/edit-rules";
import { listedChoices, unlistedLevel } from "../../model/listed-choices";
import { runName } from "../../model/options";
import { decided } from "../../state/assignment";
import { problem, source } from "../../state/work";
import { longest } from "../../text/format";
import { levelMarks } from "../../text/levels";
import { spokenNames } from "../../text/names";
import { shortNames } from "../../text/short-names";
import { Swatch } from "../../ui/Level";
import { Paged } from "../../ui/Paged";

const NAME_LENGTH = 30;
const MARK_LENGTH = 3;
/** A reviewer may bid on a hundred papers. What they were given is always shown. */
const MOST_CHOICES = 10;

/** Each person's choices in a line, with what they got marked. */
export function ChoiceLines() {
  const table = problem.value;
  const { levels } = table;
  const pairs = decided.value?.pairs;
  const { unlisted, people, names, short } = useMemo(() => {
    const { sessions, options } = scheduleOf(table);
    const full = sessions.map(({ option }) => options[option]!.name);
    return {
      unlisted: unlistedLevel(table)!,
      people: spokenNames(table, source.value, "rows"),
      names: full,
      short: shortNames(full, NAME_LENGTH),
    };
  }, [table]);
  const pairsOf = useMemo(() => groupBy(pairs ?? [], ([row]) => row), [pairs]);
  const marks = levelMarks(levels, MARK_LENGTH);

  /** When they have it, or when they wished for it if that is not at every time. */
  function slotsOf(row: number, column: number, isAssigned: boolean) {
    const { columns } = optionAt(scheduleOf(table), column);
    const alike = columns.filter((own) => table.ratings[row]![own] === table.ratings[row]![column]);
    const had = alike.filter((own) => pairsOf.get(row)?.some((pair) => pair[1] === own));
    const said = runName(table, isAssigned ? had : alike.length < columns.length ? alike : []);
    return said && <small> {said}</small>;
  }

  function line(row: number) {
    const all = listedChoices(table, row, unlisted, pairsOf.get(row)?.map(([, column]) => column) ?? []);
    const shown = all.filter(({ isAssigned }, place) => isAssigned || place < MOST_CHOICES);
    return (
      <li key={row} class={isOut(table, "rows", row) ? "out" : undefined}>
        <b>{people[row]}</b>
        <span>
          {silentRows(table).has(row) && <em class="muted">No answer</em>}
          {shown.map(({ index, level, isAssigned }) => (
            <span
              key={index}
              class={isAssigned ? "choice assigned" : "choice"}
              title={`${levels[level - 1]!}: ${names[index]!}`}
            >
              <Swatch levels={levels} level={level} mark={marks[level - 1]} /> {short[index]}
              {slotsOf(row, index, isAssigned)}
              {isAssigned && (
                <span role="img" aria-label="assigned">
                  {" "}
                  ✓
                </span>
              )}
            </span>
          ))}
          {shown.length < all.length && <span class="muted">and {all.length - shown.length} more</span>}
        </span>
      </li>
    );
  }

  return (
    <div class="choice-lines stack" role="group" aria-label="Choices" tabIndex={0}>
      <Paged
        items={[...people.keys()]}
        pageSize={30}
        search={{ label: "Find by name", textOf: (row) => people[row]! }}
      >
        {(page) => (
          <ul class="plain-list" style={{ "--name-width": `${longest(people)}ch` }}>
            {page.map(line)}
          </ul>
        )}
      </Paged>
    </div>
  );
}
