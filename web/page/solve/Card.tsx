import type { ComponentChildren } from "preact";
import { useRef } from "preact/hooks";
import { isWide } from "../state/view";
import { IconButton } from "../ui/Icon";

interface Props {
  step: number;
  title: string;
  class: string;
  /** Beside the title. */
  header: ComponentChildren;
  children: ComponentChildren;
}

export function Card({ step, title, class: className, header, children }: Props) {
  const card = useRef<HTMLElement>(null);
  function toggleWidth() {
    isWide.value = !isWide.value;
    requestAnimationFrame(() => card.current?.scrollIntoView({ block: isWide.value ? "start" : "nearest" }));
  }
  return (
    <section ref={card} class={`card step ${className}`} aria-label={title}>
      <header>
        <h2>
          <span aria-hidden="true">{step}</span>
          {title}
        </h2>
        {header}
        <span class="width-toggle">
          <IconButton
            icon={isWide.value ? "narrow" : "widen"}
            label={isWide.value ? "Show the steps side by side" : `Give ${title} the whole window`}
            onClick={toggleWidth}
          />
        </span>
      </header>
      {children}
    </section>
  );
}
