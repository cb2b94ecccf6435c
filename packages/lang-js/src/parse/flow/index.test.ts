import { ParseError } from "@polyglint/core";
import { describe, expect, test } from "vitest";
import { parseText } from "../test-support/parse-text.js";

/** Babel cannot read this, so a text that ends in it goes to Hermes. */
const NEWER = "\n;0 as T;";

function errorOf(text, file = "a.js", options = {}) {
  try {
    parseText(text, file, options);
  } catch (error) {
    if (error instanceof ParseError) return error;
    throw error;
  }
}

describe.each(["// @flow\n", ""])("after %j", (pragma) => {
  test.each([
    ["a as Array<B>", { expression: { type: "AsExpression" } }],
    ["[] as const", { expression: { type: "AsConstExpression" } }],
    ["type A<T> = T extends Array<infer U> ? U : empty", { right: { type: "ConditionalTypeAnnotation" } }],
    ["type A = {[K in keyof O]?: O[K]}", { right: { properties: [{ type: "ObjectTypeMappedTypeProperty" }] } }],
    ["type A = [a: B, ...C]", { right: { types: [{ type: "TupleTypeLabeledElement" }, {}] } }],
    ["function f(a: mixed): a is B {}", { returnType: { typeAnnotation: { type: "TypePredicate" } } }],
    [
      "component A(b: C) renders D {}",
      {
        type: "FunctionDeclaration",
        flowKind: "component",
        params: [{ type: "ComponentParameter" }],
        returnType: { operator: "renders" },
      },
    ],
    ["hook useA() {}", { type: "FunctionDeclaration", flowKind: "hook" }],
    ["match (a) { 1 as b => {} }", { cases: [{ pattern: { target: { type: "MatchBindingPattern" } } }] }],
    ["declare const a: B", { type: "DeclareVariable" }],
    ["declare component A()", { type: "DeclareComponent" }],
    ["const a: A = f<B>(c)", { declarations: [{ init: { type: "CallExpression" } }] }],
  ])("reads %s", (text, statement) => {
    expect(parseText(pragma + text).ast.body).toMatchObject([statement]);
  });
});

test.each([
  "#!/bin/node\n/* @flow é😀 */ 'use strict'; a = ['😀', , `b${c}d`, /e/gi, 1n, f?.g.h?.(), (i?.j).k]; // l",
  "import a, * as b from 'c'; import { type D, typeof E } from 'f'; export * as g from 'h'; export default a",
  "class A<+T> extends B<T> implements C { static #a: T = 1; +#b: T; async #c(d?: T, ...e: T[]) {} }",
  "a = ((b): typeof c.d); type E = [unknown, ?F]; g = async ({ h = 1 }: I) => <j k='&amp;'>&lt;\r\n</j>",
  "await a; await (b); for await (c of await [d]); export {}",
  "import a from 'b' assert { type: 'json' }; class C { accessor d = 1; static accessor e }",
  "if (require('a')) return; with (b) c = 010",
])("both parsers give the same nodes, comments and tokens for %j", (text) => {
  const source = text.startsWith("#!") ? text : `// @flow\n${text}`;
  const [babel, hermes] = [`${source}\n;`, source + NEWER].map((version) => parseText(version));
  const withoutNulls = (value) =>
    JSON.parse(JSON.stringify(value, (_, part) => (typeof part === "bigint" ? `${part}` : (part ?? undefined))));
  expect(withoutNulls(hermes.ast.body.slice(0, -1))).toMatchObject(withoutNulls(babel.ast.body));
  expect(hermes.ast.sourceType).toBe(babel.ast.sourceType);
  expect(hermes.comments).toEqual(babel.comments);
  expect(hermes.tokens().slice(0, -4)).toEqual(babel.tokens());
});

test.each([
  "let a; let a",
  "break",
  "/(/",
  "export {}; with (a) {}",
  "export {}; 010",
  "export { a }",
  "export default 1; export default 2",
  "export const a = 1; export { a }",
  "export {}; function a() {} component a() {}",
  "({ __proto__: 1, __proto__: 2 })",
  "import.other",
  "function f() { await a }",
  "component A() { for await (a of b); }",
  "component A(b: C {}",
  "a satisfies B",
])("refuses %s", (text) => {
  expect(errorOf(`// @flow${NEWER}\n${text}`)?.offset).toBeGreaterThan(NEWER.length + 8);
});

test("places an error in UTF-16 units", () => {
  const text = "// @flow é\r\n'😀é' as A; ]";
  expect(errorOf(text)?.offset).toBe(text.length - 1);
});

test("leaves newer Flow to the parser `auto`, and modules to files that can be one", () => {
  expect(errorOf("a as B", "a.js", { parser: "babel" })).toBeDefined();
  expect(errorOf("export default a as B", "a.cjs")).toBeDefined();
});

test.each([
  `${"(".repeat(50_000)}a${")".repeat(50_000)}`,
  `a${"+a".repeat(50_000)}`,
  `type A = ${"B<".repeat(2000)}C${">".repeat(2000)}`,
])("refuses deep code, and reads the next file (%#)", (text) => {
  expect(errorOf(`// @flow${NEWER}${text}`)?.message).toContain("nested too deeply");
  expect(parseText(NEWER).ast.body).toHaveLength(2);
});

test.each([
  "export default () => <a>{b}</a>",
  "@a export class B { @c d = 1; @e.f() g(@h i) {} }",
  "/* a */ @b(c)[0] class D {}",
  "export @a class B { @c accessor d }",
  "#!/usr/bin/env node\nif (a) return;",
  "const a = await b; for await (c of a);",
  "import a from 'b' assert { type: 'json' }; export * from 'c' with { type: 'json' }",
  "<!-- a\nb\n--> c",
])("other JavaScript needs no config either: %j", (text) => {
  expect(errorOf(text)).toBeUndefined();
});
