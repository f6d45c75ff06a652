import type { ComponentChildren } from "preact";
import type { Problem } from "../../../../wasm/types";
import { openInSolve } from "../../open-in-solve";

interface Props {
  title: string;
  intro: ComponentChildren;
  actions?: ComponentChildren;
  /** The class that lays out the lesson's cards. */
  layout: string;
  /** The cards show an earlier answer, and the next may take a while. */
  busy?: boolean;
  error?: string;
  children: ComponentChildren;
}

export function Lesson({ title, intro, actions, layout, busy, error, children }: Props) {
  return (
    <>
      <div class="row heading">
        <h2>{title}</h2>
        {busy && <span class="working">Solving…</span>}
        <div class="row actions push not-printed">{actions}</div>
      </div>
      <p class="intro">{intro}</p>
      {error && <Alert message={error} />}
      <div class={`stage ${layout}`} aria-busy={busy}>
        {children}
      </div>
    </>
  );
}

export function Alert({ message }: { message: string }) {
  return (
    <p class="callout bad" role="alert">
      {message}
    </p>
  );
}

export function Card({ title, children }: { title: ComponentChildren; children: ComponentChildren }) {
  return (
    <section class="card">
      <h3>{title}</h3>
      {children}
    </section>
  );
}

export function OpenInSolve(props: { problem: Problem | undefined; title: string; atLeast?: number[] }) {
  const { problem, title, atLeast } = props;
  return (
    <button
      class="button"
      disabled={!problem}
      onClick={() => problem && openInSolve(problem, title, atLeast)}
    >
      Open in Solve
    </button>
  );
}

/** Content that may be wider or taller than its card. It takes focus, so that keys can scroll it. */
export function Scroller({ label, children }: { label: string; children: ComponentChildren }) {
  return (
    <div class="scroller" role="group" aria-label={label} tabIndex={0}>
      {children}
    </div>
  );
}
