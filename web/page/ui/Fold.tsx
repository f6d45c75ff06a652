import type { Signal } from "@preact/signals";
import type { ComponentChildren } from "preact";
import { Icon } from "./Icon";

/** The button that shows or hides a part of the page. */
export function Fold({ isOpen, children }: { isOpen: Signal<boolean>; children: ComponentChildren }) {
  return (
    <button
      class="button quiet fold"
      aria-expanded={isOpen.value}
      onClick={() => (isOpen.value = !isOpen.value)}
    >
      {children}
      <Icon name="chevron" />
    </button>
  );
}
