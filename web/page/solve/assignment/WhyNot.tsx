import type { ComponentChildren } from "preact";
import { useMemo } from "preact/hooks";
import { FORBIDDEN } from "../../../../wasm/levels";
import type { Pair } from "../../../../wasm/types";
import { groupBy } from "../../../tables/common/collections";
import { isPinned } from "../../model/edit-cells";
import type { Assignment } from "../../model/pairs";
import { bestMissed, peopleStandings } from "../../model/standings";
import type { Table } from "../../model/work";
import { decided, type Shown } from "../../state/assignment";
import { adopt } from "../../state/choice";
import { whyNot } from "../../state/view";
import { capitalised } from "../../text/format";
import { levelTitle } from "../../text/levels";
import { spokenNames } from "../../text/names";
import { Icon } from "../../ui/Icon";
import { useAsync } from "../../ui/useAsync";
import { useSettled } from "../../ui/useSettled";
import { askSolver } from "../../worker/solvers";
import { Bottlenecks } from "../tradeoffs/Bottlenecks";
import { Comparison } from "./Comparison";

const SETTLE_MS = 250;

function Answer({ assignment, pair }: { assignment: Shown; pair: Pair }) {
  const { problem: table, source, pairs, seed } = assignment;
  const who = spokenNames(table, source, "rows")[pair[0]];
  const what = spokenNames(table, source, "columns")[pair[1]];
  const hasIt = pairs.some(([row, column]) => row === pair[0] && column === pair[1]);
  const isSettled = useSettled(pair, SETTLE_MS).join() === pair.join();
  const { value, error } = useAsync(
    (run) =>
      hasIt || !isSettled ? undefined : askSolver(table, (solver) => solver.nearest(pairs, pair, seed), run),
    [assignment, isSettled, ...pair],
  );

  function pin(nearest: Assignment) {
    const [row, column] = pair;
    whyNot.value = { row, column };
    adopt(nearest, { kind: "pin", row: table.rows[row]!, column: table.columns[column]! });
  }

  if (hasIt) {
    return (
      <p class="callout good">
        {who} has {what} in this solution{isPinned(table, pair) && ", and the pair is pinned"}.
      </p>
    );
  }
  if (error) return <p class="callout bad">{error}</p>;
  if (!value) return <p class="muted">Looking for the nearest solution…</p>;
  const { assignment: nearest, explanation, status } = value;
  if (!nearest) {
    if (explanation) return <Bottlenecks explanation={explanation} tone="warn" />;
    return (
      <p class="callout warn">
        {status === "infeasible" ? "The rules exclude this pair." : "No answer was found in time."}
      </p>
    );
  }
  return (
    <>
      <div class="callout row">
        <p>
          {who} can have {what}. This is what it would cost.
        </p>
        <button class="button push" disabled={assignment !== decided.value} onClick={() => pin(nearest)}>
          <Icon name="pin" /> Pin this pair
        </button>
      </div>
      <Comparison
        table={table}
        from={assignment}
        to={nearest}
        titles={["As chosen", "Nearest with this pair"]}
      />
    </>
  );
}

const optionsOf = (names: string[], indices: Iterable<number>) =>
  Array.from(indices, (index) => (
    <option key={index} value={index}>
      {names[index]}
    </option>
  ));

/** The options under the levels that one person gave them, best first: people ask about what they wanted. */
function optionsByRating({ levels, columns, ratings }: Table, row: number) {
  const byLevel = groupBy(columns.keys(), (column) => ratings[row]?.[column]);
  return [...levels.map((_, index) => index + 1), FORBIDDEN].map((level) => {
    const rated = byLevel.get(level);
    return (
      rated && (
        <optgroup key={level} label={level === FORBIDDEN ? "Forbidden" : levelTitle(levels[level - 1]!)}>
          {optionsOf(columns, rated)}
        </optgroup>
      )
    );
  });
}

interface ChooserProps {
  noun: string;
  value: number;
  onChange: (index: number) => void;
  children: ComponentChildren;
}

function Chooser({ noun, value, onChange, children }: ChooserProps) {
  return (
    <select
      aria-label={capitalised(noun)}
      value={value}
      onChange={({ currentTarget }) => onChange(Number(currentTarget.value))}
    >
      {children}
    </select>
  );
}

/** The person who was asked about, or else the worst served; and the best option that they missed, unless one was named. */
function pairInQuestion(assignment: Shown, asked: typeof whyNot.value): Pair {
  const { problem, pairs } = assignment;
  const worstServed = () =>
    peopleStandings(assignment, pairs).find(({ group }) => group === "answered")?.row ?? 0;
  const row = asked && asked.row < problem.rows.length ? asked.row : worstServed();
  const isNamed = asked?.column !== undefined && asked.column < problem.columns.length;
  return [row, isNamed ? asked.column! : (bestMissed(problem, pairs, row) ?? 0)];
}

/** What it would take to give one person one option. */
export function WhyNot({ assignment }: { assignment: Shown }) {
  const { problem: table, source } = assignment;
  const pair = useMemo(() => pairInQuestion(assignment, whyNot.value), [assignment, whyNot.value]);
  const [row, column] = pair;
  const people = useMemo(() => optionsOf(table.rows, table.rows.keys()), [table.rows]);
  const options = useMemo(() => optionsByRating(table, row), [table, row]);
  return (
    <>
      <div class="row why-not">
        Why does
        <Chooser noun={source.rowNoun.one} value={row} onChange={(next) => (whyNot.value = { row: next })}>
          {people}
        </Chooser>
        not get
        <Chooser
          noun={source.columnNoun.one}
          value={column}
          onChange={(next) => (whyNot.value = { row, column: next })}
        >
          {options}
        </Chooser>
        ?
      </div>
      <Answer assignment={assignment} pair={pair} />
    </>
  );
}
