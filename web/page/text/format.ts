export { capitalised, counted, number } from "../../tables/common/wording";

export const longest = (texts: string[]): number =>
  texts.reduce((most, text) => Math.max(most, text.length), 0);

/** Cuts between characters, never inside one. */
export function shorten(text: string, length: number): string {
  const characters = Array.from(text);
  if (characters.length <= length) return text;
  return `${characters
    .slice(0, Math.max(1, length - 1))
    .join("")
    .trimEnd()}…`;
}
