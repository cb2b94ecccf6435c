import { patternOption } from "@polyglint/core";
import * as z from "zod/mini";

export const patterns = z.array(patternOption(""));

export function matchesAny(list: RegExp[], text: string): boolean {
  return list.some((pattern) => pattern.test(text));
}

/** Names are matched both in lower case and as they are written, so that a pattern may say `viewBox`. */
export function matchesName(list: RegExp[], name: string, written: string): boolean {
  return matchesAny(list, name) || matchesAny(list, written);
}
