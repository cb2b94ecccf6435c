import type { JsonToken } from "./ast.js";
import { createScanner } from "./scanner.js";

/** The text must be valid, so that a token's first character tells its type. */
export function tokenize(text: string): JsonToken[] {
  const scanner = createScanner(text, true);
  const tokens: JsonToken[] = [];
  for (scanner.scan(); scanner.getTokenOffset() < text.length; scanner.scan()) {
    const start = scanner.getTokenOffset();
    const end = scanner.getPosition();
    tokens.push({ type: typeOf(text[start]!), value: text.slice(start, end), range: [start, end] });
  }
  return tokens;
}

function typeOf(first: string): JsonToken["type"] {
  if ("{}[]:,".includes(first)) return "Punctuator";
  if (first === '"') return "String";
  if (first === "t" || first === "f") return "Boolean";
  return first === "n" ? "Null" : "Number";
}
