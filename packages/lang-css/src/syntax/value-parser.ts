import type { Component, Value } from "./ast.js";
import { decodeEscapes } from "./names.js";
import { Kind, type TokenList } from "./token-list.js";

const NUMBER = /^[+-]?\d*\.?\d+(?:e[+-]?\d+)?/i;

/** Any tokens are a value. An empty one stands at the end of the token before it. */
export function parseValue(tokens: TokenList, from: number, to: number): Value {
  const emptyAt = tokens.ends[from - 1] ?? 0;
  return {
    type: "Value",
    range: from < to ? tokens.rangeOf(from, to) : [emptyAt, emptyAt],
    parent: null,
    children: parseComponents(tokens, from, to),
  };
}

function parseComponents(tokens: TokenList, from: number, to: number): Component[] {
  // Most values are one component, and a list that has grown by `push` holds room for many.
  if (from < to && tokens.after(from) === to) return [parseComponent(tokens, from)];
  const components: Component[] = [];
  for (let index = from; index < to; index = tokens.after(index)) components.push(parseComponent(tokens, index));
  return components.slice();
}

function parseComponent(tokens: TokenList, index: number): Component {
  const range = tokens.rangeOf(index, tokens.after(index));
  const value = tokens.textAt(index);
  switch (tokens.kinds[index]) {
    case Kind.Identifier:
      return { type: "Identifier", range, parent: null, value };
    case Kind.Number:
      return { type: "Number", range, parent: null, value };
    case Kind.Percentage:
      return { type: "Percentage", range, parent: null, value };
    case Kind.Hash:
      return { type: "Hash", range, parent: null, value };
    case Kind.String:
      return { type: "String", range, parent: null, value: decodeEscapes(value.slice(1, -1)) };
    case Kind.Url:
      return { type: "Url", range, parent: null, value: decodeEscapes(value.slice(value.indexOf("(") + 1, -1).trim()) };
    case Kind.Dimension:
      return { type: "Dimension", range, parent: null, value, unit: value.replace(NUMBER, "").toLowerCase() };
    case Kind.Function: {
      const name = value.slice(0, -1).toLowerCase();
      const children = parseComponents(tokens, index + 1, tokens.contentEnd(index));
      const [first] = children;
      if (name === "url" && children.length === 1 && first?.type === "String") {
        return { type: "Url", range, parent: null, value: first.value };
      }
      return { type: "Function", range, parent: null, name, children };
    }
    case Kind.OpenParenthesis:
    case Kind.OpenBracket:
    case Kind.OpenBrace: {
      const children = parseComponents(tokens, index + 1, tokens.contentEnd(index));
      return { type: "Group", range, parent: null, bracket: value, children };
    }
    default:
      return { type: "Operator", range, parent: null, value };
  }
}
