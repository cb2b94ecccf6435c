import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./no-unreachable.js";

new RuleTester({ language: js }).run("no-unreachable", rule, {
  valid: [
    "function f() { return; var a; ; }",
    "for (;;) { if (a) break; } b();",
    { code: "function f() { return; type T = 1; interface I {} }", filename: "a.ts" },
    { code: "class A extends B { a = 1; constructor(); constructor() { super(); } }", filename: "a.ts" },
    { code: "declare class A extends B { a: 1; constructor(); }", filename: "a.ts" },
  ],
  invalid: [
    {
      code: "throw a;\nb();\n\n// note\nif (c) { d(() => { e; }); }\nf();",
      errors: [{ messageId: "unreachable", line: 2, column: 1, endLine: 6, endColumn: 5 }],
    },
    {
      code: "throw a; b; function f() {} c;",
      errors: [
        { messageId: "unreachable", column: 10 },
        { messageId: "unreachable", column: 29 },
      ],
    },
    { code: "while (true) {} a;", errors: [{ messageId: "unreachable" }] },
    {
      code: "class A extends B { a; b; static c; constructor() {} }",
      errors: [{ messageId: "unreachable", column: 21, endColumn: 26 }],
    },
  ],
});
