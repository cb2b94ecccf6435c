import type { Range } from "@polyglint/core";
import type { Element } from "../../ast.js";
import { CodeScanner } from "../syntax/code-scanner.js";

export interface StyleBinding {
  /** All of `v-bind(…)`. */
  range: Range;
  /** The expression, without the quotes that it may have. */
  code: Range;
}

const COMMENT_OR_BINDING = /\/\*[^]*?(?:\*\/|$)|(?<!:)\/\/.*|\bv-bind\s*\(/g;
const QUOTED = /^\s*(?:'([^']*)'|"([^"]*)")\s*$/d;

/** https://vuejs.org/api/sfc-css-features.html#v-bind-in-css */
export function styleBindingsIn({ name, children: [content] }: Element): StyleBinding[] {
  if (name !== "style" || content?.type !== "Text" || !content.value.includes("v-bind")) return [];
  const { value, range } = content;
  const bindings: StyleBinding[] = [];
  const pattern = new RegExp(COMMENT_OR_BINDING);
  for (let match; (match = pattern.exec(value));) {
    if (match[0][0] === "/") continue;
    const start = pattern.lastIndex;
    const scanner = new CodeScanner(value, [start, value.length]);
    while (scanner.next() && scanner.depth >= 0);
    if (scanner.depth >= 0) break;
    const quoted = QUOTED.exec(value.slice(start, scanner.start))?.indices;
    const [from, to] = quoted?.[1] ?? quoted?.[2] ?? [0, scanner.start - start];
    const offset = range[0] + start;
    bindings.push({ range: [range[0] + match.index, range[0] + scanner.end], code: [offset + from, offset + to] });
    pattern.lastIndex = scanner.end;
  }
  return bindings;
}
