import { useLayoutEffect, useRef, useState } from "preact/hooks";

/**
 * What is added to a panel's list goes on top and gets the focus, since the end of a long list is out of sight.
 * `key` changes with each, so that a search that would hide it can be cleared.
 */
export function useNewcomers(count: number) {
  const list = useRef<HTMLUListElement>(null);
  const [{ first, key }, setAdded] = useState({ first: Infinity, key: 0 });
  useLayoutEffect(() => {
    const field = key > 0 ? list.current?.querySelector("input") : undefined;
    field?.focus();
    field?.select();
  }, [key]);
  const indices = Array.from({ length: count }, (_, index) => index);
  return {
    list,
    key,
    order: [...indices.slice(first).reverse(), ...indices.slice(0, first)],
    /** To be called as one is added. */
    welcome: () => setAdded({ first: Math.min(first, count), key: key + 1 }),
  };
}
