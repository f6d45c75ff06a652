import { useState } from "preact/hooks";

/** State about one thing, which lapses when that thing is replaced. */
export function useStateOf<Value>(subject: unknown): [Value | undefined, (value: Value) => void] {
  const [held, hold] = useState<{ subject: unknown; value: Value }>();
  return [held?.subject === subject ? held?.value : undefined, (value) => hold({ subject, value })];
}
