import { useEffect } from "preact/hooks";
import type { Group } from "../../../../wasm/types";
import { freshName } from "../../model/edit-names";
import { optionsAmong } from "../../model/options";
import { edit, problem, source } from "../../state/work";
import { NameField } from "../../ui/fields";
import { Icon, IconButton } from "../../ui/Icon";
import { Paged } from "../../ui/Paged";
import { BoundsFields } from "./BoundsFields";
import { Members } from "./Members";
import { useNewcomers } from "./useNewcomers";

function GroupRow({ group, free }: { group: Group; free: string[] }) {
  const { groups = [] } = problem.value;
  const { name, min = 0, max } = group;
  const noun = source.value.columnNoun.one;
  return (
    <li class="group">
      <div class="editor-line">
        <NameField
          label={`Name of ${name}`}
          value={name}
          taken={groups.map((other) => other.name)}
          onChange={(to) => edit({ kind: "rename-group", name, to })}
        />
        <BoundsFields
          of={name}
          load={{ min, max }}
          onChange={(load) => edit({ kind: "group-load", name, load })}
        />
        <IconButton
          icon="close"
          label={`Remove ${name}`}
          onClick={() => edit({ kind: "remove-group", name })}
        />
      </div>
      <Members
        picked={optionsAmong(problem.value, group.columns)}
        choices={free}
        addLabel={`Add ${noun} to ${name}`}
        prompt={`Add ${noun}…`}
        removeLabel={(option) => `Take ${option} out of ${name}`}
        onAdd={(column) => edit({ kind: "join-group", column, group: name })}
        onRemove={(column) => edit({ kind: "join-group", column })}
      />
    </li>
  );
}

export function GroupsPanel() {
  const table = problem.value;
  const { groups = [] } = table;
  const { list, key, order, welcome } = useNewcomers(groups.length);
  const grouped = new Set(groups.flatMap((group) => group.columns));
  const free = optionsAmong(
    table,
    [...table.columns.keys()].filter((column) => !grouped.has(column)),
  );
  const names = groups.map(({ name }) => name);

  function add() {
    edit({ kind: "add-group", name: freshName("Group", names) });
    welcome();
  }
  // Without any, it is opened only to add one.
  useEffect(() => {
    if (groups.length === 0) add();
  }, []);

  return (
    <>
      <p class="muted">
        A group limits the places of several {source.value.columnNoun.many} together, such as all of one
        supervisor’s.
      </p>
      <Paged
        key={key}
        items={order}
        pageSize={25}
        search={{ label: "Find by name", textOf: (index) => names[index]! }}
      >
        {(page) => (
          <ul ref={list} class="plain-list editor-list">
            {page.map((index) => (
              <GroupRow key={index} group={groups[index]!} free={free} />
            ))}
          </ul>
        )}
      </Paged>
      <div>
        <button class="button" onClick={add}>
          <Icon name="add" /> Add group
        </button>
      </div>
    </>
  );
}
