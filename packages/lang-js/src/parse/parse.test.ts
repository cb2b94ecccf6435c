import { ParseError } from "@polyglint/core";
import { describe, expect, test } from "vitest";
import { parseText } from "./test-support/parse-text.js";

function errorOf(...args: Parameters<typeof parseText>) {
  try {
    parseText(...args);
  } catch (error) {
    if (error instanceof ParseError) return error;
    throw error;
  }
}

describe.each(["auto", "oxc", "babel"])("with the parser %s", (parser) => {
  test.each([
    ["a.js", "a", "script"],
    ["a.MJS", "a", "module"],
    ["a.mts", "a", "module"],
    ["a.cjs", "a", "commonjs"],
    ["a.cts", "a", "commonjs"],
    ["a.cts", "export {}", "module"],
    ["a.js", "import 'a'; require('b')", "module"],
    ["a.js", "import.meta.url", "module"],
    ["a.js", "await a", "module"],
    ["a.js", "import('a')", "script"],
    ["a.js", "function f() { require('a') }", "commonjs"],
    ["a.js", "module.exports = 1", "commonjs"],
    ["a.js", "exports.a = 1", "commonjs"],
    ["a.js", "if (a) return", "commonjs"],
    ["a.js", "// require('a')\nb.require('module.exports'); function f() { return }", "script"],
    ["a.ts", "import type A from 'a'", "module"],
    ["a.ts", "export = a", "module"],
    ["a.ts", "namespace A { export const b = 1 }", "script"],
  ])("%s with %j is a %s", (file, text, sourceType) => {
    expect(parseText(text, file, { parser }).ast.sourceType).toBe(sourceType);
  });

  test.each([
    ["a.js", "'é😀'; a = §;", {}],
    ["a.js", "let a; let §a", {}],
    ["a.js", "a = §/(/", {}],
    ["a.js", "a(b §c)", {}],
    ["a.js", "return; let a; let §a", {}],
    ["a.js", "§return", { sourceType: "script" }],
    ["a.js", "§import 'a'", { sourceType: "script" }],
    ["a.mjs", "§with (a) {}", {}],
    ["a.js", "§with (a) {}", { parserOptions: { ecmaFeatures: { impliedStrict: true } } }],
    ["a.ts", "let a: §= 1", {}],
    ["a.ts", "§1 = 2", {}],
    ["a.ts", "a§ b", {}],
    ["a.ts", "a = §'b", {}],
  ])("%s rejects %j", (file, marked, options) => {
    expect(errorOf(marked.replace("§", ""), file, { parser, ...options })?.offset).toBe(marked.indexOf("§"));
  });

  test.each([
    ["a.js", "return", { sourceType: "script", parserOptions: { ecmaFeatures: { globalReturn: true } } }],
    ["a.js", "/(?i:a)|(?<b>c)|(?<b>d)/", {}],
    ["a.cjs", "<a />", {}],
    ["a.TS", "<A>b", {}],
    ["a.d.ts", "export const a: A; export function f(): void", {}],
    ["a.ts", "let a; let a; function f(b?, c) {} export { missing }; /(/; return", {}],
    ["a.ts", "import a from 'a'", { sourceType: "script" }],
    ["a.ts", "class A { @b().c d; e(@f g) {} }", {}],
    ["a.ts", "export @a class B { c(@d e) {} }", {}],
  ])("%s accepts %j", (file, text, options) => {
    expect(errorOf(text, file, { parser, ...options })).toBeUndefined();
  });

  test("gives comments, and a program that spans the file", () => {
    const { ast, comments } = parseText("#!a\n/*b*/ c //d\n", "a.ts", { parser });
    expect(ast.range).toEqual([0, 16]);
    expect(comments).toMatchObject([
      { type: "Shebang", value: "a", range: [0, 3] },
      { type: "Block", value: "b", range: [4, 9] },
      { type: "Line", value: "d", range: [12, 15] },
    ]);
  });

  test.each([
    ["a.js", "`a${b}c`", { quasis: [{ range: [0, 4] }, { range: [5, 8] }] }],
    ["a.js", "/a/ig", { regex: { pattern: "a", flags: "ig" } }],
    ["a.ts", "/a/ig", { regex: { pattern: "a", flags: "ig" } }],
    ["a.js", "0xAn", { value: 10n, bigint: "10" }],
    ["a.js", "<a>&lt;&#x41;&euro;&no;\r\n</a>", { children: [{ value: "<A€&no;\n" }] }],
    ["a.tsx", "<a b='&amp;' />", { openingElement: { attributes: [{ value: { value: "&" } }] } }],
    [
      "a.ts",
      "(class { constructor(private a = (1), @b c = 2) {} })",
      { body: { body: [{ value: { params: [{ parameter: { range: [29, 36] } }, { range: [41, 46] }] } }] } },
    ],
  ])("%s gives the tree of %j", (file, text, expression) => {
    expect(parseText(text, file, { parser }).ast.body).toMatchObject([{ expression }]);
  });
});

test.each([
  ["a.js", "'use strict'; a?.b(c); import('d'); class E { f = 1; static #g() {} accessor h }; <><i j='k' /></>"],
  ["a.js", "@a(`b`) export default class {}; export * as c from 'd' with { e: 'f' }"],
  ["a.ts", "a?.b!.c; (a?.b)!.c; f<T>(); export import d = e.f; namespace g.h { 'i' } declare module 'j'; enum K { l }"],
  ["a.ts", "type A<const in T> = `a${B}` | (typeof this.c) | import('d').E<F> | { [K in T]?: 1 } | (new () => G)"],
  [
    "a.ts",
    "abstract class A<T> extends B<T> implements C.D { abstract e<U>(): U; abstract f; g(@h i: T = 1, @j k = 2): i is (L) {} }",
  ],
  ["a.ts", "interface A extends B.C { (): D; e?<T>(f): f is T; [g: string]: H } declare function i(...j): void"],
])("both parsers give the same tree for %s with %j", (file, text) => {
  const [oxc, babel] = ["oxc", "babel"].map((parser) => parseText(text, file, { parser }).ast.body);
  expect(babel).toEqual(oxc);
});

test("places an error for which Babel has no index", () => {
  expect(errorOf("\ntype A = -1null", "a.ts", { parser: "babel" })?.offset).toBeGreaterThan(10);
});

describe("auto", () => {
  test("reads Flow, and type arguments only after its pragma", () => {
    expect(parseText("function f(a: ?B) {}").ast.body).toHaveLength(1);
    expect(parseText("// @flow\nf<T>(a)").ast.body).toMatchObject([{ expression: { type: "CallExpression" } }]);
    expect(parseText("f<T>(a)").ast.body).toMatchObject([{ expression: { type: "BinaryExpression" } }]);
  });

  test("reads a proposal with its plugin, and names the option without", () => {
    expect(errorOf("a = do { 1 }")?.message).toContain("parserOptions.plugins");
    expect(errorOf("a = do { 1 }", "a.js", { parserOptions: { plugins: ["doExpressions"] } })).toBeUndefined();
  });
});

describe("an ESLint parser", () => {
  const program = () => ({ type: "Program", body: [], range: [0, 3], tokens: [], comments: [] });

  test("gets ESLint's options and passes on its result", () => {
    const parseForESLint = (_text: string, options: object) => ({
      ast: program(),
      services: options,
      visitorKeys: { Custom: ["child"] },
      scopeManager: "off",
    });
    expect(parseText("a", "a.js", { parser: { parseForESLint }, parserOptions: { own: 1 } })).toMatchObject({
      services: { own: 1, range: true, tokens: true, comment: true, filePath: "a.js", sourceType: "module" },
      visitorKeys: { Custom: ["child"], Program: ["body"] },
      scopeManager: "off",
    });
  });

  test("may have only parse()", () => {
    expect(parseText("a", "a.js", { parser: { parse: program } }).scopeManager).toBe("default");
  });

  test("has its errors placed", () => {
    const parse = () => {
      throw Object.assign(new Error("No"), { lineNumber: 2, column: 2 });
    };
    expect(errorOf("a\r\nbc", "a.js", { parser: { parse } })).toMatchObject({ message: "No", offset: 4 });
  });
});
