import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../../language.js";
import rule from "./index.js";

new RuleTester({ language: js }).run("logical-assignment-operators", rule, {
  valid: [
    "a = b || a",
    "a = (a || b) || c",
    "if (!a) a = b",
    { code: "if (a === null) a = b", options: ["always", { enforceForIfStatements: true }] },
    { code: "if (!a) a = b; else c", options: ["always", { enforceForIfStatements: true }] },
    { code: "a = a! || b", filename: "a.ts" },
  ],
  invalid: [
    { code: "a = (a) || b || c", output: "a ||= b || c", errors: 1 },
    { code: "a.b = a.b ?? c", output: null, errors: [{ suggestions: [{ output: "a.b ??= c" }] }] },
    { code: "a = a /* why */ || b", output: null, errors: 1 },
    { code: "a.b && (a.b = c)", output: "a.b &&= c", errors: 1 },
    { code: "f(...(x ? a || (a = b) : c))", output: "f(...(x ? (a ||= b) : c))", errors: 1 },
    {
      code: "if (a === null || void 0 === a) { a = b } f()",
      options: ["always", { enforceForIfStatements: true }],
      output: "a ??= b; f()",
      errors: 1,
    },
    {
      code: "if (!Boolean(a)) a = b",
      options: ["always", { enforceForIfStatements: true }],
      output: "a ||= b",
      errors: 1,
    },
    { code: "f()\nif (a) (a) = b", options: ["always", { enforceForIfStatements: true }], output: null, errors: 1 },
    { code: "a ??= b && c", options: ["never"], output: "a = a ?? (b && c)", errors: 1 },
    { code: "a.b ||= c", options: ["never"], output: null, errors: [{ suggestions: [{ output: "a.b = a.b || c" }] }] },
    {
      code: "if (p) f()\nelse if (a) (a) = b",
      options: ["always", { enforceForIfStatements: true }],
      output: "if (p) f()\nelse (a) &&= b",
      errors: 1,
    },
    {
      code: "do if (!a) { a = b } while (c)",
      options: ["always", { enforceForIfStatements: true }],
      output: "do a ||= b; while (c)",
      errors: 1,
    },
    {
      code: "(a || (a = b)) as T; f(a ?? (a = b), c)",
      filename: "a.ts",
      output: "(a ||= b) as T; f((a ??= b), c)",
      errors: 2,
    },
  ],
});
