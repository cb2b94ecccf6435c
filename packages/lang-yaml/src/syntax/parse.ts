import { ParseError } from "@polyglint/core";
import type { Parsed } from "./ast.js";
import { parseFully } from "./full-parser.js";
import { parseQuickly } from "./quick/parser.js";

/** Throws a `ParseError`. If the lenient reading fails too, it is the strict one's, which stops nearer to the fault. */
export function parse(text: string, isLenient: boolean): Parsed {
  try {
    return parseQuickly(text) ?? parseFully(text, false);
  } catch (error) {
    if (!isLenient || !(error instanceof ParseError)) throw error;
    try {
      return parseFully(text, true);
    } catch (lenientError) {
      throw lenientError instanceof ParseError ? error : lenientError;
    }
  }
}
