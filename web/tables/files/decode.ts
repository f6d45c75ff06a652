/** Bytes to text, in whichever encoding a spreadsheet or editor chose. */
import { strFromU8 } from "fflate";
import { highest, share } from "../common/collections";
import { refuse } from "../common/input-error";
import type { Journal } from "../settings/journal";

const SAMPLE_BYTES = 1 << 16;

/** The upper half of Excel's "CSV (MS-DOS)", which TextDecoder lacks. */
const CP850 =
  "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒáíóúñÑªº¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐" +
  "└┴┬├─┼ãÃ╚╔╩╦╠═╬¤ðÐÊËÈıÍÎÏ┘┌█▄¦Ì▀ÓßÔÒõÕµþÞÚÛÙýÝ¯´\u00ad±‗¾¶§÷¸°¨·¹³²■\u00a0";

const WESTERN = /[àáâãäåæçèéêëíîïñóôõöøœùúûüß]|(?<!\p{L})[ÀÁÄÅÇÉÍÓÖØÚÜ]|(?<=[a-z])’(?=\p{L})| – /gu;

/** Each code page with the letters that are likely in it. The first wins a tie. */
const CODE_PAGES: [encoding: string, likely: RegExp][] = [
  ["windows-1252", WESTERN],
  ["macintosh", WESTERN],
  ["cp850", WESTERN],
  ["windows-1251", /(?<![A-Za-z][А-яё]{0,3})[А-яё](?![А-яё]{0,3}[A-Za-z])/g],
];

function decodeAs(encoding: string, bytes: Uint8Array): string {
  if (encoding === "cp850") {
    const upper = (character: string): string => CP850.charAt(character.charCodeAt(0) & 0x7f);
    return strFromU8(bytes, true).replace(/[\u0080-\u00ff]/g, upper);
  }
  // Streaming avoids a shortcut in Node 20 that takes windows-1252 for Latin-1.
  const decoder = new TextDecoder(encoding);
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

function utf16Order(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  const start = [...bytes.subarray(0, 400)];
  const zerosAt = (parity: number): number =>
    share(
      start.filter((_, index) => index % 2 === parity),
      (byte) => byte === 0,
    );
  if (zerosAt(1) > 0.5) return "utf-16le";
  return zerosAt(0) > 0.5 ? "utf-16be" : undefined;
}

function strictUtf8(bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** The bytes from just before the first that is not ASCII. */
function tellingPart(bytes: Uint8Array): Uint8Array {
  const start = Math.max(0, bytes.findIndex((byte) => byte > 0x7f) - 4);
  return bytes.subarray(start, start + SAMPLE_BYTES);
}

const matches = (text: string, pattern: RegExp): number => text.match(pattern)?.length ?? 0;

/** UTF-8 into which some letters were typed on Windows. */
function decodeMixed(bytes: Uint8Array): string {
  return strFromU8(bytes, true).replace(/[\u0080-\u00ff]+/g, (run) => {
    const runBytes = Uint8Array.from(run, (character) => character.charCodeAt(0));
    return strictUtf8(runBytes) ?? decodeAs("windows-1252", runBytes);
  });
}

function decodeLegacy(name: string, bytes: Uint8Array, journal: Journal): string {
  const sample = tellingPart(bytes);
  const asUtf8 = decodeAs("utf-8", sample);
  const isMixed = matches(asUtf8, /[\u0080-\ufffc]/g) >= matches(asUtf8, /\ufffd/g);
  const likeliest = highest(CODE_PAGES, ([page, likely]) => matches(decodeAs(page, sample), likely));
  const encoding = journal.settle("encoding", isMixed ? "utf-8" : (likeliest?.[0] ?? "utf-8"));
  if (encoding === "utf-8") journal.note("stray-bytes", { file: name });
  else journal.note("not-utf-8", { file: name, encoding });
  try {
    return encoding === "utf-8" ? decodeMixed(bytes) : decodeAs(encoding, bytes);
  } catch {
    refuse("unknown-encoding", { encoding });
  }
}

/** The text of a file, with `\n` for every line end. */
export function decodeText(name: string, bytes: Uint8Array, journal: Journal): string {
  const utf16 = utf16Order(bytes);
  const unicode = utf16 ? decodeAs(utf16, bytes) : strictUtf8(bytes);
  const start = (unicode ?? decodeAs("utf-8", bytes.subarray(0, 1000))).slice(0, 1000);
  if (start.startsWith("%PDF") || matches(start, /[^\P{Cc}\s]/gu) > 3 + start.length / 20)
    refuse("file-not-text", { file: name });
  return (unicode ?? decodeLegacy(name, bytes, journal))
    .replace(/^\ufeff/, "")
    .replace(/\r+\n?/g, (ends) => (ends.endsWith("\n") ? "\n" : "\n".repeat(ends.length)));
}
