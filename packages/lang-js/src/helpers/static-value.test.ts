import { expect, test } from "vitest";
import { staticValueOf } from "./static-value.js";
import { marked } from "./test-support/marked.js";

test.each([
  ['const a = "x"; let b = 2; «`${a}${b * 2}`»', "x4"],
  ["«String.raw`\\d${1}`»", "\\d1"],
  ['const r = /a+/; «r.source + "$"»', "a+$"],
  ["«null ?? (0 || -1)»", -1],
  ["«false && unknown»", false],
  ["«undefined»", undefined],
  ['«("a" as string)!»', "a"],
])("%s is %j", (code, value) => {
  expect(staticValueOf(...marked(code, "a.ts"))).toEqual({ value });
});

const doubling = Array.from({ length: 40 }, (_, i) => `const s${i + 1} = s${i} + s${i};`).join("");

test.each([
  "let a = 1; a++; «a»",
  "const a = b, b = a; «a»",
  "const { a } = 1; «a»",
  "function f(undefined) { «undefined» }",
  "«1n + 1»",
  `const s0 = "x"; ${doubling} «s40»`,
])("case %# has no static value", (code) => {
  expect(staticValueOf(...marked(code))).toBeUndefined();
});
