import { ParseError } from "@polyglint/core";
import type { YAMLError } from "yaml";

/** The library words the most common slips in the terms of the specification. */
const PLAIN_WORDS: [pattern: RegExp, message: string][] = [
  [
    /^Nested mappings are not allowed/,
    "A value without quotes cannot hold `: `. Quote the value, or check the indentation of the next line.",
  ],
  [
    /^Implicit keys need to be on a single line/,
    "This key runs over more than one line. Check the indentation, and look for a missing `:`.",
  ],
  [/^Implicit map keys need to be followed/, "This key needs a `:` and a space after it."],
  [/^Sequence item without - indicator/, "This item of a sequence needs a `-` before it."],
  [/^Missing closing .quote/, "A quoted text is not closed, or its next line is not indented."],
  [/^Plain value cannot start with (?!a tab)/, "A value that starts with this character must be in quotes."],
];

/** The first error in the text. Those after it mostly follow from it. */
export function firstErrorOf(errors: readonly YAMLError[], text: string): Error {
  const { code, message, pos } = errors.reduce((first, each) => (each.pos[0] < first.pos[0] ? each : first));
  // The library catches a full call stack. Core knows that error, and tries again with a larger stack.
  if (code === "RESOURCE_EXHAUSTION") return new RangeError(message);
  // An offset between CR and LF would give another column than the same fault has with LF alone.
  const offset = Math.min(text.startsWith("\r\n", pos[0] - 1) && pos[0] > 0 ? pos[0] - 1 : pos[0], text.length);
  return new ParseError(inPlainWords(message), offset);
}

function inPlainWords(message: string): string {
  const wording = PLAIN_WORDS.find(([pattern]) => pattern.test(message))?.[1];
  if (wording) return wording;
  // The library may quote a whole token, which can have many lines.
  return `${/^.{0,200}/.exec(message)![0].replace(/(?:\\r)?\\n.*/, '…"')}.`;
}
