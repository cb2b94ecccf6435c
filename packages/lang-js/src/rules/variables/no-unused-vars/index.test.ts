import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../../language.js";
import rule from "./index.js";

const filename = "a.ts";
const removes = (code, output, rest = {}) => ({ code, errors: [{ suggestions: [{ output }] }], ...rest });
const keeps = (code, rest = {}) => ({ code, errors: [{ suggestions: [] }], ...rest });

new RuleTester({ language: js }).run("no-unused-vars", rule, {
  valid: [
    "let timer; timer = later(() => stop(timer));",
    "let a = 0; while (go()) a = next(a);",
    "let a; a = later(() => { (() => a)(); });",
    "let a = 0; f(a), a = 1;",
    "for (let n = 0; ; n++);",
    "export default (a, [b] = []) => 1 + b;",
    {
      code: "export function f(_a: 1) { for (const _key in box) return; }",
      filename,
      options: [{ argsIgnorePattern: "^_", varsIgnorePattern: "^_", reportUsedIgnorePattern: true }],
    },
    "let cache; cache ??= load();",
    "export function hasKeys(object) { for (const key in object) return true; }",
    "export default (a, b) => b;",
    "import Icon from 'icon'; <Icon />;",
    { code: "var a;", options: ["local"], languageOptions: { sourceType: "script" } },
    { code: "const { a, ...rest } = b; use(rest);", options: [{ ignoreRestSiblings: true }] },
    { code: "const [_a] = b;", options: [{ destructuredArrayIgnorePattern: "^_" }] },
    { code: "try {} catch (error) {}", options: [{ caughtErrors: "none" }] },
    { code: "using lock = take();", options: [{ ignoreUsingDeclarations: true }] },
    { code: "class A { static {} }", options: [{ ignoreClassWithStaticInitBlock: true }] },
    { code: "export class A { constructor(a, private b) {} m(this: A): void; m() {} }", filename },
    { code: "export enum E { a } export type M = { [K in E]: (a: 1) => 2 };", filename },
    { code: "import { a } from 'a'; export type A = typeof a;", filename },
    { code: "declare global { interface Window {} }", filename },
    { code: "declare const a: 1;", filename: "a.d.ts" },
  ],
  invalid: [
    removes("import a, { /* b */ c } from 'a'; a();", "import a/* b */ from 'a'; a();"),
    keeps("if (a) function f() {}", { languageOptions: { sourceType: "script" } }),
    { code: "f((size?: number) => 1);", filename, errors: [{ column: 4, endColumn: 8 }] },
    {
      code: "let _a = 1; _a = 2; use(_a); export type _B = 1;",
      filename,
      options: [{ varsIgnorePattern: "^_", reportUsedIgnorePattern: true }],
      errors: [{ column: 13 }, { column: 42 }],
    },
    { code: "let a = 0; a = f(a);", errors: [{ messageId: "neverRead", column: 12 }] },
    { code: "let a; a = { again: () => a.again() };", errors: 1 },
    { code: "let A; A = class extends A { m() { return A; } };", errors: 1 },
    { code: "export type A = 1; const A = 1;", filename, errors: 1 },
    { code: "/* global ab, b */ ab;", errors: [{ column: 15 }] },
    { code: "f((a, b) => b);", options: [{ args: "all" }], errors: 1 },
    {
      code: "const _a = 1; use(_a);",
      options: [{ varsIgnorePattern: "^_", reportUsedIgnorePattern: true }],
      errors: [{ messageId: "markedUnused" }],
    },
    { code: "const a = 1; export type A = typeof a;", filename, errors: [{ messageId: "onlyType" }] },
    { code: "declare const a: 1; export {};", filename: "a.d.ts", errors: 1 },
    removes("function f() { f(); }", ""),
    removes("const [a, { b: [c] }] = d; use(a);", "const [a] = d; use(a);"),
    removes("const [a, b] = c; use(b);", "const [, b] = c; use(b);"),
    removes("let a = 1, b; use(b);", "let  b; use(b);"),
    removes("f(async a => 1);", "f(async () => 1);"),
    removes("if (a) var b;", "if (a) ;"),
    removes("import a from 'a';", "import 'a';"),
    removes("import a, { b } from 'a'; a();", "import a from 'a'; a();"),
    removes("import a, * as b from 'a'; a();", "import a from 'a'; a();", { filename }),
    removes("f();\r\n  type A = A[];\r\ng();", "f();\r\ng();", { filename }),
    keeps("f()\nfunction g() {}\n(h)()"),
    keeps("f()\nimport { a } from 'a';\n(h)()"),
    keeps("var a; 'use strict';"),
    keeps("for (const a of b) {}"),
    {
      code: "import { a } from 'a';\nf();",
      filename,
      options: [{ enableAutofixRemoval: { imports: true } }],
      output: "f();",
      errors: 1,
    },
  ],
});
