import type { Range } from "@polyglint/core";
import type { Rule } from "postcss";
import selectorParser, { type Node as Part, type Selector } from "postcss-selector-parser";
import type { Sheet } from "./sheet.js";

export interface SelectorList {
  selectors: Selector[];
  /** Of a selector or a part of one, in the file. */
  rangeOf(part: Part): Range;
}

/** Stands in for each character of an interpolation, so that the selector parses and keeps its offsets. */
export const UNKNOWN = "\uE000";

const parser = selectorParser();
const parsed = new WeakMap<Rule, SelectorList>();

/** A selector that does not parse gives an empty list. */
export function selectorsOf(rule: Rule, sheet: Sheet): SelectorList {
  let list = parsed.get(rule);
  if (!list) parsed.set(rule, (list = parse(rule, sheet)));
  return list;
}

function parse(rule: Rule, sheet: Sheet): SelectorList {
  const head = sheet.headOf(rule);
  const start = head[0]?.range[0] ?? 0;
  let text = "";
  let depth = 0;
  for (const { type, value, range } of head) {
    text = text.padEnd(range[0] - start, depth > 0 ? UNKNOWN : " ");
    if (type === "InterpolationStart") depth++;
    text += depth > 0 ? UNKNOWN.repeat(value.length) : value;
    if (type === "InterpolationEnd") depth--;
  }

  function rangeOf(part: Part): Range {
    if (part.type === "selector") return [rangeOf(part.first)[0], rangeOf(part.last)[1]];
    return [start + part.sourceIndex, start + part.sourceIndex + String(part).trim().length];
  }

  try {
    return { selectors: parser.astSync(text).nodes.filter(({ nodes }) => nodes.length > 0), rangeOf };
  } catch {
    return { selectors: [], rangeOf };
  }
}
