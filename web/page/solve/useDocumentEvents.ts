import { useEffect, useState } from "preact/hooks";
import { openUploads, openText } from "../state/reading";
import { redo, undo } from "../state/work";
import { activeCellText, pasteIntoGrid } from "./grid/useGridInput";

const isTyping = () =>
  document.activeElement?.matches("textarea, input:is(.count, .name, .rows, .search, :not([type]))") === true;
const isInGrid = () => document.activeElement?.matches("[role=grid]") === true;
const carriesFiles = (event: DragEvent) => event.dataTransfer?.types.includes("Files") === true;

function onKeyDown(event: KeyboardEvent) {
  const key = event.key.toLowerCase();
  if (!(event.ctrlKey || event.metaKey) || isTyping() || (key !== "z" && key !== "y")) return;
  event.preventDefault();
  if (key === "y" || event.shiftKey) redo();
  else undo();
}

function onPaste(event: ClipboardEvent) {
  if (isTyping() || !event.clipboardData) return;
  event.preventDefault();
  // A spreadsheet copies a picture of its cells too, so text comes first.
  const text = event.clipboardData.getData("text/plain");
  if (!text) openUploads([...event.clipboardData.files]);
  else if (isInGrid()) pasteIntoGrid(text);
  else openText(text);
}

function onCopy(event: ClipboardEvent) {
  if (!isInGrid()) return;
  event.preventDefault();
  event.clipboardData?.setData("text/plain", activeCellText());
}

/** What works anywhere on the Solve tab: undo, paste, dropping files and printing. */
export function useDocumentEvents() {
  const [isDropping, setDropping] = useState(false);
  const [isPrinting, setPrinting] = useState(false);

  useEffect(() => {
    const listening = new AbortController();
    const on = <K extends keyof WindowEventMap>(type: K, listener: (event: WindowEventMap[K]) => void) =>
      addEventListener(type, listener, { signal: listening.signal });
    on("keydown", onKeyDown);
    on("paste", onPaste);
    on("copy", onCopy);
    on("dragover", (event) => {
      if (!carriesFiles(event)) return;
      event.preventDefault();
      setDropping(true);
    });
    on("dragleave", ({ relatedTarget }) => {
      if (!relatedTarget) setDropping(false);
    });
    on("drop", (event) => {
      if (!carriesFiles(event)) return;
      event.preventDefault();
      setDropping(false);
      openUploads([...event.dataTransfer!.files]);
    });
    on("beforeprint", () => setPrinting(true));
    on("afterprint", () => setPrinting(false));
    return () => listening.abort();
  }, []);

  return { isDropping, isPrinting };
}
