import { listsOf, type List } from "../../../tables/export/lists";
import { handout } from "../../state/downloads";
import { work } from "../../state/work";
import { messageOf } from "../../text/errors";
import { counted } from "../../text/format";
import { PrintedTable } from "./PrintedTable";

export function Lists({ by }: { by: string }) {
  let lists: List[];
  try {
    lists = listsOf(handout(), by);
  } catch (error) {
    return <p class="callout bad">{messageOf(error)}</p>;
  }
  return (
    <>
      {lists.map(({ title, facts, cells }, index) => (
        <section key={index} class="stack page">
          <h2>{title}</h2>
          <p class="muted">{[counted(cells.length - 1, work.value.source.rowNoun), ...facts].join(" · ")}</p>
          <PrintedTable label={title} cells={cells} />
        </section>
      ))}
    </>
  );
}
