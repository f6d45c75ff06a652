/** Tests on the plain words of a heading or a cell. */

export const exactly = (pattern: string): RegExp => new RegExp(`^(?:${pattern})$`, "u");

/** Chinese and Japanese put no space between words. */
const EDGE = String.raw`[ \p{sc=Han}\p{sc=Hiragana}]`;

export const containing = (pattern: string): RegExp =>
  new RegExp(`(?:^|${EDGE})(?:${pattern})(?:${EDGE}|$)`, "u");
