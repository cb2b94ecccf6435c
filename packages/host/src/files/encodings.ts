import type * as Iconv from "iconv-lite";
import { createRequire } from "node:module";

export const UTF_8 = "UTF-8";
export const WINDOWS_1252 = "windows-1252";

/** A byte-order mark is kept as the text's first character, so that it is written back. */
export function decodeAs(encoding: string, bytes: Buffer): string {
  if (encoding === UTF_8) return bytes.toString("utf8");
  if (encoding === WINDOWS_1252) return bytes.toString("latin1").replace(/[\x80-\x9f]/g, fromControlRange);
  return iconv().decode(bytes, encoding, { stripBOM: false });
}

export function encodeAs(encoding: string, text: string): Buffer {
  if (encoding === UTF_8) return Buffer.from(text, "utf8");
  if (encoding === WINDOWS_1252) return Buffer.from(text.replace(/[\u0100-\uffff]/g, toControlRange), "latin1");
  return iconv().encode(text, encoding, { addBOM: false });
}

export function isSupported(encoding: string): boolean {
  return iconv().encodingExists(encoding);
}

function iconv(): typeof Iconv {
  return createRequire(import.meta.url)("iconv-lite") as typeof Iconv;
}

/**
 * Bytes 0x80 to 0x9F, where Windows-1252 differs from Latin-1. iconv-lite loses the five that are unassigned, and
 * the TextDecoder of Node.js 20 reads all as Latin-1.
 */
const CONTROL_RANGE = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ";

function fromControlRange(character: string): string {
  return CONTROL_RANGE[character.charCodeAt(0) - 0x80]!;
}

function toControlRange(character: string): string {
  return CONTROL_RANGE.includes(character) ? String.fromCharCode(0x80 + CONTROL_RANGE.indexOf(character)) : "?";
}
