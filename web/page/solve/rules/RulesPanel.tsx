import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { isAddable } from "../../model/rules/index";
import type { NewKind, Rule } from "../../model/rules/rule";
import { rules } from "../../state/rules";
import { panel } from "../../state/view";
import { edit, source, work } from "../../state/work";
import { sentenceOf } from "../../text/rule-sentences";
import { IconButton } from "../../ui/Icon";
import { Menu, MenuItem } from "../../ui/Menu";
import { Paged } from "../../ui/Paged";
import { FORMS } from "./forms";
import { RuleForm } from "./RuleForm";
import "./rules.css";

const MOST_NAMED = 6;

interface Draft {
  start: Rule<NewKind>;
  isNew: boolean;
}

function RuleLine({
  rule,
  onChange,
  onRemove,
}: {
  rule: Rule;
  onChange: (draft: Draft) => void;
  onRemove: () => void;
}) {
  const sentence = sentenceOf(rule, source.value, MOST_NAMED);
  return (
    <li>
      <span class="grow">{sentence}</span>
      {isAddable(rule) && (
        <button
          class="link"
          aria-label={`Change: ${sentence}`}
          onClick={() => onChange({ start: rule, isNew: false })}
        >
          Change
        </button>
      )}
      <IconButton icon="close" label={`Remove: ${sentence}`} onClick={onRemove} />
    </li>
  );
}

function AddMenu({ onPick }: { onPick: (draft: Draft) => void }) {
  return (
    <Menu label="Add a rule">
      {Object.values(FORMS).map(({ title, hint, lack, blank }) => (
        <MenuItem
          key={title}
          label={title}
          hint={lack?.(work.value) ?? hint}
          disabled={lack?.(work.value) !== undefined}
          onClick={() => onPick({ start: blank(work.value), isNew: true })}
        />
      ))}
      <MenuItem
        label="A group of options"
        hint="One limit for them all, such as a supervisor’s"
        onClick={() => (panel.value = "groups")}
      />
    </Menu>
  );
}

/** The rules as sentences, or the form of the one that is being written. */
export function RulesPanel() {
  const [draft, setDraft] = useState<Draft>();
  const [changes, setChanges] = useState(0);
  const menu = useRef<HTMLDivElement>(null);
  // The control that made a change is gone, so the focus needs a place.
  useLayoutEffect(() => {
    if (changes > 0) menu.current?.querySelector("button")!.focus();
  }, [changes]);

  function done() {
    setDraft(undefined);
    setChanges(changes + 1);
  }

  function remove(from: Rule) {
    edit({ kind: "rule", from });
    done();
  }

  if (draft) return <RuleForm {...draft} onDone={done} />;
  return (
    <>
      <div ref={menu} class="add-rule">
        <AddMenu onPick={setDraft} />
      </div>
      <Paged
        items={rules.value}
        pageSize={10}
        search={{ label: "Find a rule", textOf: (rule) => sentenceOf(rule, source.value) }}
      >
        {(page) => (
          <ul class="plain-list editor-list rule-list">
            {page.map((rule, index) => (
              <RuleLine key={index} rule={rule} onChange={setDraft} onRemove={() => remove(rule)} />
            ))}
          </ul>
        )}
      </Paged>
    </>
  );
}
