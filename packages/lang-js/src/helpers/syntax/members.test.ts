import { expect, test } from "vitest";
import { isSameReference, staticPropertyName } from "./members.js";
import { haveSameTokens } from "../text/same-tokens.js";
import { marked } from "../test-support/marked.js";

test.each([
  ["«a?.[`b`]»", "b"],
  ["«a[0x10]»", "16"],
  ["«a[null]»", "null"],
  ["«a[b]»", undefined],
  ["class A { «#b» }", undefined],
  ["({ «'b': 1» })", "b"],
])("%s names %s", (code, name) => {
  expect(staticPropertyName(marked(code)[1])).toBe(name);
});

test.each([
  ["a.b, a /* c */ . b", true, true],
  ["a.b, (a as T)?.['b']", true, false],
  ["a[b], a.b", false, false],
  ["f().a, f( ).a", false, true],
  ["a['b c'], a['bc']", false, false],
])("%s: same reference %s, same tokens %s", (code, reference, tokens) => {
  const [sourceCode, { expressions }] = marked(`«${code}»`, "a.ts");
  expect(isSameReference(...expressions)).toBe(reference);
  expect(haveSameTokens(sourceCode, ...expressions)).toBe(tokens);
});
