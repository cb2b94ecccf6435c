import { expect, test } from "vitest";
import { isSamePlace } from "./access-paths.js";
import { staticPropertyName } from "./members.js";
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
  ["a[b.c], a[b].c", false, false],
  ["a[b[c]], a[b][c]", false, false],
  ["a[1], a['1']", true, false],
  ["f().a, f( ).a", false, true],
  ["a['b c'], a['bc']", false, false],
])("%s: same place %s, same tokens %s", (code, reference, tokens) => {
  const [sourceCode, { expressions }] = marked(`«${code}»`, "a.ts");
  expect(isSamePlace(...expressions)).toBe(reference);
  expect(haveSameTokens(sourceCode, ...expressions)).toBe(tokens);
});
