/** The fields of the two rules about slots. */
import { useState } from "preact/hooks";
import { tidy } from "../../../tables/common/text";
import { scheduleOf } from "../../../tables/sessions/schedule";
import type { Rule } from "../../model/rules/rule";
import { problem } from "../../state/work";
import { Choose, OptionsPicker } from "./pickers";

interface Props<Kind extends "slots" | "runs"> {
  rule: Rule<Kind>;
  change: (fields: Partial<Rule<Kind>>) => void;
}

export function SlotNames({ rule, change }: Props<"slots">) {
  const [text, setText] = useState(rule.names.join("\n"));
  function type(typed: string) {
    setText(typed);
    change({ names: typed.split("\n").map(tidy).filter(Boolean) });
  }
  return (
    <label class="stack">
      <span>The slots, one a line</span>
      <textarea rows={3} value={text} onInput={({ currentTarget }) => type(currentTarget.value)} />
    </label>
  );
}

export function RunTimes({ rule: { options, runs }, change }: Props<"runs">) {
  const { slots } = scheduleOf(problem.value);
  const ticked = runs.flat();
  const [isWhole, setWhole] = useState(runs.some((run) => run.length > 1));
  function set(names: string[], whole: boolean) {
    setWhole(whole);
    change({ runs: whole && names.length > 0 ? [names] : names.map((name) => [name]) });
  }
  const toggled = (slot: string) => slots.filter((name) => ticked.includes(name) !== (name === slot));
  return (
    <>
      <OptionsPicker value={options} onChange={(names) => change({ options: names })} />
      <div class="row" role="group" aria-label="Slots">
        {slots.map((slot) => (
          <label key={slot} class="with-box">
            <input
              type="checkbox"
              checked={ticked.includes(slot)}
              onChange={() => set(toggled(slot), isWhole)}
            />{" "}
            {slot}
          </label>
        ))}
      </div>
      {ticked.length > 1 && (
        <Choose
          label="It runs"
          value={isWhole}
          choices={[
            [false, "Afresh in each"],
            [true, "Once, through all of them"],
          ]}
          onChange={(whole) => set(ticked, whole)}
        />
      )}
    </>
  );
}
