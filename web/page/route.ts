import { computed, signal } from "@preact/signals";

const fragment = signal(location.hash.slice(1));
addEventListener("hashchange", () => (fragment.value = location.hash.slice(1)));

/**
 * `#learn/how-many?n=8` is the tab "learn" with the path "how-many" and the query "n=8". Any other fragment
 * is the Solve tab.
 */
export const route = computed(() => {
  const lesson = /^learn(?:\/([^?]*)\??(.*))?$/s.exec(fragment.value);
  return lesson
    ? { tab: "learn" as const, path: lesson[1] ?? "", query: lesson[2] ?? "" }
    : { tab: "solve" as const, path: fragment.value };
});

export function navigate(to: string, { replace = false } = {}): void {
  if (replace) history.replaceState(null, "", `#${to}`);
  else location.hash = to;
  fragment.value = to;
}
