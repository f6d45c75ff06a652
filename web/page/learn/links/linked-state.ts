/** Keeps what a lesson shows in the address, as `#learn/<slug>?name=value&…`, so that any link to it is exact. */
import { computed, effect, signal, type ReadonlySignal } from "@preact/signals";
import { navigate, route } from "../../route";
import { messageOf } from "../../text/errors";

/** How one value is written in a link. Links are kept for years: a field may read more, but never less. */
export interface Field<Value, State = unknown> {
  /** `state` holds the fields before this one. Throws an Error that says what the text should be. */
  read: (text: string, state: State) => Value;
  write: (value: Value) => string;
  /** For a link that leaves the field out, if the lesson's opening value might not fit. */
  absent?: (state: State) => Value;
}

type Fields<State> = { [Name in keyof State]: Field<State[Name], State> };

const lastRefusal = signal<{ address: typeof route.value; message: string } | undefined>(undefined);

/** Why the link in the address could not be opened. */
export const linkFault = computed(() =>
  lastRefusal.value?.address === route.value ? lastRefusal.value.message : undefined,
);

const namesOf = <State>(fields: Fields<State>) => Object.keys(fields) as (keyof State & string)[];

function writeQuery<State>(state: State, fields: Fields<State>): string {
  return new URLSearchParams(
    namesOf(fields).map((name) => [name, fields[name].write(state[name])]),
  ).toString();
}

/** Names that it does not know are passed over, as they may come from a later release. */
function readQuery<State>(query: string, fields: Fields<State>, opening: State): State {
  const texts = new URLSearchParams(query);
  const state = { ...opening };
  for (const name of namesOf(fields)) {
    const [text, { read, absent }] = [texts.get(name), fields[name]];
    try {
      if (text !== null) state[name] = read(text, state);
      else if (absent) state[name] = absent(state);
    } catch (fault) {
      const cure = "Mend the address, or ask for the link again. Nothing below comes from it.";
      throw new Error(`The link is damaged at “${name}”. ${messageOf(fault)} ${cure}`, { cause: fault });
    }
  }
  return state;
}

function rewriteAddress(to: string): void {
  try {
    navigate(to, { replace: true });
  } catch {
    // Browsers refuse an address that is huge or changes too often. The next change tries again.
  }
}

/** A lesson's state, and the way to change part of it. It outlives a visit to another lesson. */
export function linkedState<State extends object>(
  slug: string,
  opening: State,
  fields: Fields<State>,
): [ReadonlySignal<State>, (part: Partial<State>) => void] {
  const state = signal(opening);
  const query = computed(() => writeQuery(state.value, fields));
  let lastAddress: typeof route.value | undefined;

  effect(() => {
    const address = route.value;
    const isNew = address !== lastAddress;
    lastAddress = address;
    if (address.tab !== "learn" || address.path !== slug || address.query === query.value) return;
    // If the address is the same as before, it is the state that has changed.
    try {
      if (isNew && address.query) state.value = readQuery(address.query, fields, opening);
      rewriteAddress(`learn/${slug}?${query.value}`);
    } catch (fault) {
      lastRefusal.value = { address, message: messageOf(fault) };
    }
  });

  return [state, (part) => (state.value = { ...state.value, ...part })];
}
