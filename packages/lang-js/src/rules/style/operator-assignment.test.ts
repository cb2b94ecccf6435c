import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./operator-assignment.js";

new RuleTester({ language: js }).run("operator-assignment", rule, {
  valid: [
    'a = b + a; a = a || b; a.b = a["b"] + 1',
    { code: "a ||= b", options: ["never"] },
    { code: "a[i] = a[i]! + 1", filename: "a.ts" },
  ],
  invalid: [
    { code: "a.b = a.b ** (c)", output: "a.b **= (c)", errors: 1 },
    { code: "a = b * a", output: null, errors: 1 },
    { code: "a.b.c = a.b.c + 1", output: null, errors: 1 },
    { code: "a -= b - c", options: ["never"], output: "a = a - (b - c)", errors: 1 },
    { code: "a+=+b", options: ["never"], output: "a= a+ +b", errors: 1 },
  ],
});
