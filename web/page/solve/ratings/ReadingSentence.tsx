import { Fragment } from "preact";
import { countInPlay, namesOn } from "../../model/options";
import { nounOf, type Side, type Work } from "../../model/work";
import { updateFrom } from "../../state/updating";
import { rules } from "../../state/rules";
import { panel, showsReading, type Panel } from "../../state/view";
import { work, worthSaving } from "../../state/work";
import { counted, number, shorten } from "../../text/format";
import { loadsText } from "../../text/rules";
import { FileButton } from "../../ui/FileButton";

function partsOf({ problem, source }: Work): [Panel, string][] {
  const side = (which: Side): [Panel, string] => {
    const [all, present] = [namesOn(problem, which).length, countInPlay(problem, which)];
    const out = all - present;
    const when = which === "columns" && problem.slots ? ` in ${counted(problem.slots.length, "slot")}` : "";
    const who = counted(present, nounOf(source, which)) + when;
    const loads = loadsText(problem, source, which);
    return [
      which,
      `${who} ${which === "rows" ? "taking" : "with"} ${loads}${out > 0 ? ` (${number(out)} out)` : ""}`,
    ];
  };
  const { levels, groups = [], pins = [] } = problem;
  const parts: [Panel, string][] = [
    side("rows"),
    side("columns"),
    ["levels", `“${shorten(levels[0]!, 24)}” is best of ${counted(levels.length, "level")}`],
    ["rules", rules.value.length > 0 ? counted(rules.value.length, "rule") : "no rules"],
  ];
  if (groups.length > 0) parts.push(["groups", counted(groups.length, "group")]);
  if (pins.length > 0) parts.push(["pins", counted(pins.length, "pin")]);
  return parts;
}

/** How the data is understood, in one sentence whose parts open their controls. */
export function ReadingSentence() {
  const parts = partsOf(work.value);
  return (
    <p class="sentence">
      {parts.map(([id, text], index) => (
        <Fragment key={id}>
          <span>
            <button
              id={`opens-${id}`}
              aria-expanded={panel.value === id}
              onClick={() => (panel.value = panel.value === id ? undefined : id)}
            >
              {text}
            </button>
            {index < parts.length - 1 ? "," : "."}
          </span>{" "}
        </Fragment>
      ))}
      {work.value.inputs && (
        <button
          id="opens-reading"
          aria-expanded={showsReading.value}
          onClick={() => (showsReading.value = !showsReading.value)}
        >
          How it was read
        </button>
      )}{" "}
      {worthSaving.value && (
        <FileButton label="Update from a newer export" look="words" multiple onFiles={updateFrom} />
      )}
    </p>
  );
}
