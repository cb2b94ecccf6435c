import type { LanguageManifest } from "@polyglint/core";
import { isAscii, isUtf8 } from "node:buffer";
import { decodeAs, isSupported, UTF_8, WINDOWS_1252 } from "./encodings.js";

export interface Decoded {
  /** With its byte-order mark. */
  text: string;
  encoding: string;
  /** Set if the encoding is a guess, or the bytes do not fit it. */
  warning?: string;
}

const BYTE_ORDER_MARKS = [
  ["efbbbf", UTF_8],
  ["fffe0000", "UTF-32LE"],
  ["0000feff", "UTF-32BE"],
  ["fffe", "UTF-16LE"],
  ["feff", "UTF-16BE"],
] as const;
const SAMPLE_SIZE = 8000;

/** The one place where bytes become text. `undefined` if they are not text. */
export function decode(bytes: Buffer, language?: LanguageManifest): Decoded | undefined {
  const start = bytes.toString("hex", 0, 4);
  const marked = BYTE_ORDER_MARKS.find(([mark]) => start.startsWith(mark))?.[1];
  if (marked === UTF_8 && !isUtf8(bytes)) {
    return {
      text: decodeAs(UTF_8, bytes),
      encoding: UTF_8,
      warning: "The file is marked as UTF-8, but has bytes that are not.",
    };
  }
  if (!marked && looksBinary(bytes)) return undefined;

  const encoding =
    marked ?? (language?.declaredEncoding && !isAscii(bytes) ? declaredIn(bytes, language) : undefined) ?? UTF_8;
  if (encoding !== UTF_8 || isUtf8(bytes)) return { text: decodeAs(encoding, bytes), encoding };
  const warning = "The file is not valid UTF-8, so it was read as Windows-1252. Save it as UTF-8.";
  return { text: decodeAs(WINDOWS_1252, bytes), encoding: WINDOWS_1252, warning };
}

/** The encoding in which new text goes into a file. A file that is all ASCII so far may still declare one. */
export function encodingForWriting(
  bytes: Buffer,
  { encoding }: Decoded,
  language: LanguageManifest | undefined,
): string {
  return (isAscii(bytes) ? declaredIn(bytes, language) : undefined) ?? encoding;
}

/** Source code may hold a NUL in a string, so one alone proves nothing. */
function looksBinary(bytes: Buffer): boolean {
  const sample = bytes.subarray(0, SAMPLE_SIZE);
  if (!sample.includes(0)) return false;
  const controls = sample.reduce((count, byte) => count + Number(byte < 9 || (byte > 13 && byte < 27)), 0);
  return (controls > 1 && controls > sample.length / 10) || !isUtf8(bytes);
}

function declaredIn(bytes: Buffer, language: LanguageManifest | undefined): string | undefined {
  const encoding = language?.declaredEncoding?.(bytes);
  return encoding !== undefined && isSupported(encoding) ? encoding : undefined;
}
