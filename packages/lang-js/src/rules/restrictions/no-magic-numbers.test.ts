import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./no-magic-numbers.js";

new RuleTester({ language: js }).run("no-magic-numbers", rule, {
  valid: [
    {
      code: "f(-1, 2n, parseInt(a, 10), (b = 3) => {});",
      options: [{ ignore: [-1, "2n"], ignoreDefaultValues: true }],
    },
    {
      code: "enum E { a = 1 } type A = 2 | B[3];",
      options: [{ ignoreEnums: true, ignoreNumericLiteralTypes: true, ignoreTypeIndexes: true }],
      filename: "a.ts",
    },
  ],
  invalid: [
    {
      code: "a[0] + a[-1] + a[1.5];",
      options: [{ ignoreArrayIndexes: true }],
      errors: [{ column: 10 }, { column: 18 }],
    },
    {
      code: "let a = 1, b = { c: 2 };",
      options: [{ enforceConst: true, detectObjects: true }],
      errors: [{ column: 9 }, { column: 21 }],
    },
  ],
});
