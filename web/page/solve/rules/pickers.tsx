/** The parts that the forms of rules are made of. */
import { naturalOrder } from "../../../tables/common/text";
import type { Detail } from "../../../tables/types";
import { isOut } from "../../model/edit-rules";
import { namesOn } from "../../model/options";
import type { Who } from "../../model/rules/rule";
import { classesOf, sharedDetails } from "../../model/rules/who";
import { problem, source } from "../../state/work";
import { Members } from "../panels/Members";

interface Props<T> {
  value: T;
  onChange: (value: T) => void;
}

function Names({
  value,
  onChange,
  noun,
  choices,
  prompt = `Add ${noun}…`,
}: Props<string[]> & { noun: string; choices: string[]; prompt?: string }) {
  return (
    <Members
      picked={value}
      choices={choices}
      addLabel={`Add ${noun} to the rule`}
      prompt={prompt}
      removeLabel={(name) => `Take ${name} out of the rule`}
      onAdd={(name) => onChange([...value, name])}
      onRemove={(name) => onChange(value.filter((other) => other !== name))}
    />
  );
}

export function OptionsPicker(props: Props<string[]> & { prompt?: string }) {
  return <Names {...props} noun={source.value.columnNoun.one} choices={namesOn(problem.value, "columns")} />;
}

/** With none picked, the rule is for all. */
export function SomeOrAllOptions({ value = [], onChange }: Props<string[] | undefined>) {
  const prompt = value.length === 0 ? `Every ${source.value.columnNoun.one}, or only…` : undefined;
  return (
    <OptionsPicker
      value={value}
      prompt={prompt}
      onChange={(names) => onChange(names.length > 0 ? names : undefined)}
    />
  );
}

export function Choose<T>({
  label,
  value,
  choices,
  onChange,
}: Props<T> & { label: string; choices: [value: T, text: string][] }) {
  return (
    <label class="setting">
      <span>{label}</span>
      <select
        value={choices.findIndex(([choice]) => choice === value)}
        onChange={({ currentTarget }) => onChange(choices[currentTarget.selectedIndex]![0])}
      >
        {choices.map(([, text], index) => (
          <option key={index} value={index}>
            {text}
          </option>
        ))}
      </select>
    </label>
  );
}

export const headingChoices = (details: Detail[]) =>
  details.map(({ heading }): [string, string] => [heading, heading]);

export function PeoplePicker({ value: who, onChange }: Props<Who>) {
  const [table, details] = [problem.value, sharedDetails(source.value)];
  const { rowNoun } = source.value;
  const detail = "detail" in who ? details.find(({ heading }) => heading === who.detail) : undefined;
  return (
    <>
      {details.length > 0 && (
        <Choose<string | undefined>
          label={`Pick ${rowNoun.many} by`}
          value={detail?.heading}
          choices={[[undefined, "Their names"], ...headingChoices(details)]}
          onChange={(heading) =>
            onChange(heading === undefined ? { names: [] } : { detail: heading, values: [] })
          }
        />
      )}
      {"names" in who ? (
        <Names
          noun={rowNoun.one}
          value={who.names}
          choices={table.rows.filter((_, row) => !isOut(table, "rows", row)).sort(naturalOrder)}
          onChange={(names) => onChange({ names })}
        />
      ) : (
        <Names
          noun={`“${who.detail}”`}
          value={who.values}
          choices={detail ? classesOf(detail).map(({ value }) => value) : []}
          onChange={(values) => onChange({ ...who, values })}
        />
      )}
    </>
  );
}
