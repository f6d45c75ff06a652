import { useState } from "preact/hooks";
import type { ExerciseKind } from "../../../../wasm/functions/paper-exercises";
import { Tabs } from "../../ui/Tabs";
import { choiceField, numberField } from "../links/fields";
import { linkedState } from "../links/linked-state";
import { Lesson } from "../parts/Lesson";
import { useLive } from "../parts/useLive";
import { useStateOf } from "../parts/useStateOf";
import { attemptAt } from "./attempts";
import { Exercise } from "./Exercise";
import { Handout, type Paper } from "./Handout";
import { KINDS, titleOf } from "./kinds";
import "./practice.css";

/** A set's number is its seed. It is short, so that it can be read out to a class. */
const SETS = { min: 1, max: 999_999 };
const SIGNS = { right: " ✓", wrong: " ✗", unread: "" };

const anySet = () => SETS.min + Math.floor(Math.random() * SETS.max);

const [state, change] = linkedState(
  "practice",
  { set: anySet(), exercise: KINDS[0]! },
  { set: numberField(SETS), exercise: choiceField(KINDS) },
);

function tabOf(seed: number, kind: ExerciseKind): [ExerciseKind, string] {
  const { reply } = attemptAt(seed, kind).value;
  return [kind, titleOf(kind) + (reply ? SIGNS[reply.standing] : "")];
}

function SetNumber({ set }: { set: number }) {
  // A number that is refused stays, to be mended.
  const [typed = String(set), setTyped] = useStateOf<string>(state.value);
  return (
    <label>
      Set{" "}
      <input
        type="number"
        required
        {...SETS}
        value={typed}
        onInput={({ currentTarget }) => setTyped(currentTarget.value)}
        onChange={({ currentTarget }) =>
          currentTarget.reportValidity() && change({ set: currentTarget.valueAsNumber })
        }
      />
    </label>
  );
}

export function Practice() {
  const { set, exercise: kind } = state.value;
  // Not in the link, so that a lecturer who copies it cannot hand out the key by mistake.
  const [paper, setPaper] = useState<Paper>();
  const { shown, error } = useLive(set, (api) => api.drawExercises(set));

  const toggle = (to: Paper, label: string) => (
    <button
      class="button"
      aria-pressed={paper === to}
      onClick={() => setPaper(paper === to ? undefined : to)}
    >
      {label}
    </button>
  );

  return (
    <Lesson
      title={paper ? `Set ${shown?.input ?? set}: ${paper === "key" ? "the key" : "exercises"}` : "Practice"}
      intro={
        paper ? (
          <span class="row not-printed">
            <button class="button primary" onClick={() => print()}>
              Print the {paper}
            </button>
            <button class="link" onClick={() => setPaper(undefined)}>
              Back to practice
            </button>
          </span>
        ) : (
          <>
            <b>Answer, then check.</b> Every right answer counts. The link, or the set’s number, gives a class
            the same exercises.
          </>
        )
      }
      actions={
        <>
          <SetNumber set={set} />
          <button class="button" onClick={() => change({ set: anySet(), exercise: KINDS[0] })}>
            New set
          </button>
          {toggle("sheet", "Sheet to print")}
          {toggle("key", "Key to print")}
        </>
      }
      layout="practice"
      error={error}
    >
      {shown && paper && <Handout paper={paper} exercises={shown.output} />}
      {shown && !paper && (
        <Tabs
          label="Exercises"
          tabs={KINDS.map((each) => tabOf(shown.input, each))}
          current={kind}
          onSelect={(to) => change({ exercise: to })}
        >
          <Exercise key={kind} seed={shown.input} kind={kind} exercise={shown.output[kind]} />
        </Tabs>
      )}
    </Lesson>
  );
}
