import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { panel, type Panel } from "../../state/view";
import { source } from "../../state/work";
import { capitalised } from "../../text/format";
import { IconButton } from "../../ui/Icon";
import { RulesPanel } from "../rules/RulesPanel";
import { GroupsPanel } from "./GroupsPanel";
import { LevelsPanel } from "./LevelsPanel";
import { LoadsPanel } from "./LoadsPanel";
import { PinsPanel } from "./PinsPanel";
import "./panels.css";

function contentOf(id: Panel): [title: string, body: JSX.Element] {
  switch (id) {
    case "rows":
      return [capitalised(source.value.rowNoun.many), <LoadsPanel key={id} side={id} />];
    case "columns":
      return [capitalised(source.value.columnNoun.many), <LoadsPanel key={id} side={id} />];
    case "levels":
      return ["Levels, best first", <LevelsPanel />];
    case "rules":
      return ["Rules", <RulesPanel />];
    case "groups":
      return ["Groups", <GroupsPanel />];
    case "pins":
      return ["Pinned pairs", <PinsPanel />];
  }
}

function close() {
  // The sentence names groups and pins only while there are some.
  (document.getElementById(`opens-${panel.value!}`) ?? document.getElementById("opens-rules"))?.focus();
  panel.value = undefined;
}

/** The focus is on the body after a button has removed its own line. */
function closeOnEscape({ key, target }: KeyboardEvent) {
  const isHere = target === document.body || (target as Element).closest(".panel");
  const isMenuOpen = document.querySelector(".panel .sheet") !== null;
  if (key === "Escape" && panel.value && isHere && !isMenuOpen) close();
}

/** The controls behind one part of the sentence. They sit in the card, so that the chart stays in view. */
export function OpenPanel() {
  useEffect(() => {
    document.addEventListener("keydown", closeOnEscape);
    return () => document.removeEventListener("keydown", closeOnEscape);
  }, []);

  const id = panel.value;
  if (!id) return null;
  const [title, body] = contentOf(id);

  return (
    <div class="panel stack small" role="group" aria-label={title}>
      <div class="dismissable">
        <h3>{title}</h3>
        <IconButton icon="close" label="Close" onClick={close} />
      </div>
      {body}
    </div>
  );
}
