import { assignmentView, whyNot, type AssignmentView } from "../../state/view";

/** Switches the Assignment card to a view from outside its tabs, and takes the focus there. */
export function showView(view: AssignmentView): void {
  assignmentView.value = view;
  const card = document.querySelector(".assignment");
  card?.scrollIntoView({ block: "nearest" });
  requestAnimationFrame(() => card?.querySelector<HTMLElement>("[aria-selected=true]")?.focus());
}

/** Without an option, it asks about the best that the person missed. */
export function askWhyNot(row: number, column?: number): void {
  whyNot.value = { row, column };
  showView("why-not");
}
