import { useEffect, useRef, useState } from "preact/hooks";
import type { NewKind, Rule } from "../../model/rules/rule";
import { edit, work } from "../../state/work";
import { FORMS, type Form } from "./forms";

interface Props<Kind extends NewKind> {
  start: Rule<Kind>;
  isNew: boolean;
  onDone: () => void;
}

/** Nothing changes until the rule is whole and confirmed. */
export function RuleForm<Kind extends NewKind>({ start, isNew, onDone }: Props<Kind>) {
  const { title, Fields, objection }: Form<Kind> = FORMS[start.kind];
  const [rule, setRule] = useState(start);
  const [wasTried, setTried] = useState(false);
  const form = useRef<HTMLDivElement>(null);
  useEffect(() => form.current!.querySelector<HTMLElement>("select, textarea, input")!.focus(), []);
  const fault = objection?.(rule, work.value);

  function confirm() {
    setTried(true);
    if (fault ?? form.current!.querySelector("[aria-invalid=true]")) return;
    // New slots take over from the old, whose sessions would be lost if those were removed first.
    const from = isNew || start.kind === "slots" ? undefined : (start as Rule);
    edit({ kind: "rule", ...(from && { from }), to: rule as Rule<NewKind> });
    onDone();
  }

  function onKeyDown(event: KeyboardEvent) {
    if (event.key !== "Escape") return;
    event.stopPropagation();
    onDone();
  }

  return (
    <div ref={form} class="rule-form stack" role="group" aria-label={title} onKeyDown={onKeyDown}>
      <strong>{title}</strong>
      <Fields rule={rule} change={(fields) => setRule((before) => ({ ...before, ...fields }))} />
      <div class="row">
        <button class="button primary" onClick={confirm}>
          {isNew ? "Add the rule" : "Change the rule"}
        </button>
        <button class="button quiet" onClick={onDone}>
          Cancel
        </button>
        {wasTried && fault && (
          <span class="field-error" role="alert">
            {fault}
          </span>
        )}
      </div>
    </div>
  );
}
