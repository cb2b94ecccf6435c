import { expect, test } from "vitest";
import { staticValueOf } from "./static-value.js";
import { marked } from "../test-support/marked.js";

test.each([
  ['const a = "x"; let b = 2; «`${a}${b * 2}`»', "x4"],
  ["«String.raw`\\d${1}`»", "\\d1"],
  ['const r = /a+/; «r.source + "$"»', "a+$"],
  ["«null ?? (0 || -1)»", -1],
  ["«false && unknown»", false],
  ["«undefined»", undefined],
  ['const o = { parts: ["a", ""] }; «[...o.parts, "b"].filter(Boolean).join("|")»', "a|b"],
  ['«Object.keys({ a: 1, ...{ b: 2 } }).join("").toUpperCase()»', "AB"],
  ['«[...new Set("aab")].length + new RegExp("x", "g").flags»', "2g"],
  ["«String.fromCharCode(Math.max(97, 98))[0]»", "b"],
  ['«"ab".repeat(Math.hypot(0, 2)) + /a/v.unicodeSets»', "ababtrue"],
  ['const key = "PI"; «Math[key] > 3 && undefined?.a»', undefined],
  ["const o = { next: null }; for (let at = o; at; ) at = at.next; «o.next»", null],
  ["«[[1], , ...[[2]]]»", [[1], undefined, [2]]],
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
  "«2n ** 99999999999n»",
  "const o = { a: { b: 1 } }; o.a.b++; «o.a.b»",
  "const list = []; list.push(1); «list.length»",
  "const list = []; (other ?? list).push(1); «list.length»",
  "const o = { list: [] }; const alias = o.list; alias.push(1); «o.list.length»",
  "«Math.max»",
  "«[].__proto__»",
  "«'ab'.repeat(1e8)»",
  "«/a/.lastIndex»",
  "const String = f; «String(1)»",
  "«Math.random()»",
  "«[1].map(() => 2)»",
  "«/a/.test('a')»",
  "«''.constructor.constructor('return 1')()»",
  "«({}).constructor»",
  "«''.padEnd(1e9)»",
  `const s0 = [0]; ${doubling.replace(/(s\d+) \+ \1/g, "[$1, $1]")} «s40.join()»`,
  `const s0 = "x"; ${doubling} «s40»`,
])("case %# has no static value", (code) => {
  expect(staticValueOf(...marked(code))).toBeUndefined();
});
