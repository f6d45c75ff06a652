import { Fragment } from "preact";
import { attempt } from "../../state/reading";
import { showsReading } from "../../state/view";
import { canRedo, canUndo, redo, undo, work, workId } from "../../state/work";
import { IconButton } from "../../ui/Icon";
import { Card } from "../Card";
import { OpenPanel } from "../panels/OpenPanel";
import { Intake } from "./Intake";
import { Merges } from "./Merges";
import { Notices } from "./Notices";
import { PlacesQuestion } from "./PlacesQuestion";
import { ReadingSentence } from "./ReadingSentence";
import { RefusalNote } from "./RefusalNote";
import { UpdateNews } from "./UpdateNews";
import { Wishes } from "./Wishes";
import "./ratings.css";

export function Ratings() {
  const { title } = work.value;
  const header = (
    <>
      <p class="muted small clip work-title" title={title}>
        {title}
      </p>
      <div class="tools">
        <IconButton icon="undo" label="Undo" disabled={!canUndo.value} onClick={undo} />
        <IconButton icon="redo" label="Redo" disabled={!canRedo.value} onClick={redo} />
      </div>
    </>
  );
  return (
    <Card step={1} title="Ratings" class="ratings" header={header}>
      <Intake />
      {!(showsReading.value && attempt.value) && <RefusalNote />}
      <ReadingSentence />
      <OpenPanel />
      <Fragment key={workId.value}>
        <UpdateNews />
        <Notices />
        <Merges />
        <PlacesQuestion />
        <Wishes />
      </Fragment>
    </Card>
  );
}
