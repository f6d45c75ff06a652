import { shorten } from "./format";

const words = (name: string) => name.split(/(?<=\s)/);

function sharedWords(a: string[], b: string[] = []): number {
  const first = a.findIndex((word, index) => word !== b[index]);
  return first < 0 ? a.length : first;
}

/** Names cut to about `length`, no two alike: where they begin alike, the cut falls before the word that differs. */
export function shortNames(names: string[], length: number): string[] {
  const sorted = [...new Set(names)].sort();
  const short = new Map(
    sorted.map((name, at) => {
      const own = words(name);
      const shared = Math.max(
        ...[sorted[at - 1], sorted[at + 1]].map((other = "") => sharedWords(own, words(other))),
      );
      const [start, rest] = [own.slice(0, shared).join(""), own.slice(shared).join("")];
      const isToldEarly = name.length <= length || start.length + (own[shared]?.length ?? 0) < length;
      if (isToldEarly || start.length <= length / 3) return [name, shorten(name, length)];
      return [name, `${shorten(start, length / 3)} ${shorten(rest, (2 * length) / 3)}`.trim()];
    }),
  );
  const uses = new Map<string, number>();
  for (const text of short.values()) uses.set(text, (uses.get(text) ?? 0) + 1);
  return names.map((name) => (uses.get(short.get(name)!) === 1 ? short.get(name)! : name));
}
