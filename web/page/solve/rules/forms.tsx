/** How each kind of rule is offered and filled in. A kind without an entry here does not compile. */
import type { JSX } from "preact";
import { allDifferent } from "../../../tables/common/collections";
import { optionKey } from "../../../tables/common/text";
import { ordinal } from "../../../tables/common/wording";
import { columnsWithMinimum } from "../../../tables/rules/optional";
import { MOST_SLOTS } from "../../../tables/sessions/plan";
import { scheduleOf } from "../../../tables/sessions/schedule";
import { speaksOfClass } from "../../../tables/vocabulary/rules";
import { Finder } from "../../model/finder";
import type { NewKind, Rule, Who } from "../../model/rules/rule";
import { rowsOf, sharedDetails } from "../../model/rules/who";
import type { Data } from "../../model/work";
import { problem, source } from "../../state/work";
import { CountField } from "../../ui/fields";
import { Choose, headingChoices, OptionsPicker, PeoplePicker, SomeOrAllOptions } from "./pickers";
import { RunTimes, SlotNames } from "./slot-fields";

export interface Form<Kind extends NewKind> {
  title: string;
  hint: string;
  /** What the data must have first, if it lacks that. */
  lack?: (data: Data) => string | undefined;
  blank: (data: Data) => Rule<Kind>;
  Fields: (props: { rule: Rule<Kind>; change: (fields: Partial<Rule<Kind>>) => void }) => JSX.Element;
  /** Why it cannot be taken as it is. */
  objection?: (rule: Rule<Kind>, data: Data) => string | undefined;
}

const NOBODY: Who = { names: [] };

const unless = (holds: boolean, objection: string) => (holds ? undefined : objection);

/** A new reading may take the detail away while the form is open. */
function headcount(who: Who, data: Data): number {
  const isLost = "detail" in who && !sharedDetails(data.source).some(({ heading }) => heading === who.detail);
  return isLost ? 0 : rowsOf(who, data, new Finder(data)).length;
}

const needsOne = (who: Who, data: Data) =>
  unless(headcount(who, data) > 0, `Pick a ${data.source.rowNoun.one}.`);
const needsTwo = ({ who }: { who: Who }, data: Data) =>
  unless(headcount(who, data) > 1, `Pick two ${data.source.rowNoun.many} or more.`);
const needsOption = (options: string[], { source }: Data) =>
  unless(options.length > 0, `Pick one ${source.columnNoun.one} or more.`);

function likelyClass({ source }: Data): string | undefined {
  const headings = sharedDetails(source).map(({ heading }) => heading);
  return headings.find(speaksOfClass) ?? headings[0];
}

const WhoFields = ({ rule, change }: { rule: { who: Who }; change: (fields: { who: Who }) => void }) => (
  <PeoplePicker value={rule.who} onChange={(who) => change({ who })} />
);

export const FORMS: { [Kind in NewKind]: Form<Kind> } = {
  slots: {
    title: "Slots",
    hint: "Such as morning and afternoon, with one option in each",
    blank: ({ problem }) => ({
      kind: "slots",
      names: problem.slots ? scheduleOf(problem).slots : ["Morning", "Afternoon"],
    }),
    Fields: SlotNames,
    objection: ({ names }) =>
      unless(names.length > 1 && names.length <= MOST_SLOTS, `Name from 2 to ${MOST_SLOTS} slots.`) ??
      unless(allDifferent(names.map(optionKey)), "Give each slot a name of its own."),
  },
  runs: {
    title: "When an option runs",
    hint: "Only in some slots, or all day",
    lack: ({ problem }) => unless(problem.slots !== undefined, "Add slots first"),
    blank: () => ({ kind: "runs", options: [], runs: [] }),
    Fields: RunTimes,
    objection: ({ options, runs }, data) =>
      needsOption(options, data) ?? unless(runs.length > 0, "Tick a slot."),
  },
  "may-close": {
    title: "May close",
    hint: "Cancel an option that misses its minimum",
    lack: ({ problem }) => unless(columnsWithMinimum(problem).length > 0, "Give an option a minimum first"),
    blank: () => ({ kind: "may-close" }),
    Fields: ({ rule, change }) => (
      <SomeOrAllOptions value={rule.options} onChange={(options) => change({ options })} />
    ),
  },
  together: {
    title: "Together",
    hint: "People who get the same",
    blank: () => ({ kind: "together", who: NOBODY }),
    Fields: WhoFields,
    objection: needsTwo,
  },
  apart: {
    title: "Apart",
    hint: "People of whom no two meet",
    blank: () => ({ kind: "apart", who: NOBODY }),
    Fields: WhoFields,
    objection: needsTwo,
  },
  clash: {
    title: "Options that clash",
    hint: "Nobody takes more than one of them",
    blank: () => ({ kind: "clash", options: [] }),
    Fields: ({ rule, change }) => (
      <OptionsPicker value={rule.options} onChange={(options) => change({ options })} />
    ),
    objection: ({ options }, { source }) =>
      unless(options.length > 1, `Pick two ${source.columnNoun.many} or more.`),
  },
  share: {
    title: "A limit for each class",
    hint: "So many from each class in one option",
    lack: (data) => unless(likelyClass(data) !== undefined, "Needs a column such as Class in your file"),
    blank: (data) => ({ kind: "share", detail: likelyClass(data)!, load: {} }),
    Fields: ({ rule: { detail, load, options }, change }) => (
      <>
        <Choose
          label="From each"
          value={detail}
          choices={headingChoices(sharedDetails(source.value))}
          onChange={(heading) => change({ detail: heading })}
        />
        <div class="setting">
          <span>How many</span>
          <div class="editor-line">
            <CountField
              label="Least from each"
              value={load.min ?? 0}
              onChange={(min) => change({ load: { ...load, min: min || undefined } })}
            />
            to
            <CountField
              label="Most from each"
              value={load.max}
              empty={Infinity}
              placeholder="any"
              onChange={(max) => change({ load: { ...load, max: max < Infinity ? max : undefined } })}
            />
          </div>
        </div>
        <SomeOrAllOptions value={options} onChange={(names) => change({ options: names })} />
      </>
    ),
    objection: ({ load: { min = 0, max = Infinity } }) =>
      unless(min > 0 || max < Infinity, "Type the least, or the most.") ??
      unless(min <= max, "Put the smaller number first."),
  },
  "open-to": {
    title: "Open only to some",
    hint: "Options for some classes alone",
    blank(data) {
      const detail = likelyClass(data);
      return { kind: "open-to", options: [], who: detail === undefined ? NOBODY : { detail, values: [] } };
    },
    Fields: ({ rule, change }) => (
      <>
        <OptionsPicker value={rule.options} onChange={(options) => change({ options })} />
        <WhoFields rule={rule} change={change} />
      </>
    ),
    objection: ({ options, who }, data) => needsOption(options, data) ?? needsOne(who, data),
  },
  priority: {
    title: "Priority",
    hint: "People who are served first",
    blank: ({ problem: { priority } }) => ({
      kind: "priority",
      who: NOBODY,
      turn: 1 + (priority?.tiers.length ?? 0),
      strict: priority?.strict ?? false,
    }),
    Fields({ rule, change }) {
      const turns = Array.from(
        { length: 1 + (problem.value.priority?.tiers.length ?? 0) },
        (_, at): [number, string] => [at + 1, ordinal(at + 1)],
      );
      return (
        <>
          <WhoFields rule={rule} change={change} />
          {turns.length > 1 && (
            <Choose label="Served" value={rule.turn} choices={turns} onChange={(turn) => change({ turn })} />
          )}
          <Choose
            label="Priority counts"
            value={rule.strict}
            choices={[
              [false, "Only to settle ties"],
              [true, "Whatever it costs the rest"],
            ]}
            onChange={(strict) => change({ strict })}
          />
        </>
      );
    },
    objection: ({ who }, data) => needsOne(who, data),
  },
};
