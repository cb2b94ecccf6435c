import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./id-length.js";

new RuleTester({ language: js }).run("id-length", rule, {
  valid: [
    { code: "const { a } = b, _ = { c: 1 };", options: [{ properties: "never", exceptionPatterns: ["^_"] }] },
    { code: "let 𐐨;", options: [{ min: 1, max: 1 }] },
  ],
  invalid: [
    {
      code: 'import { a, b as c } from "m"; function fn(d, { e: f }) { fn.g = 1; }',
      errors: [{ column: 18 }, { column: 44 }, { column: 52 }, { column: 62 }],
    },
  ],
});
