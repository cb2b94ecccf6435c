import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./no-restricted-exports.js";

new RuleTester({ language: js }).run("no-restricted-exports", rule, {
  valid: [{ code: 'export { default } from "m";', options: [{ restrictedNamedExportsPattern: "^d" }] }],
  invalid: [
    {
      code: 'export const { x: [a] } = y; export * as "b" from "m";',
      options: [{ restrictedNamedExports: ["a", "b"] }],
      errors: [{ column: 20 }, { column: 42 }],
    },
    {
      code: 'export { a as default } from "m";',
      options: [{ restrictDefaultExports: { namedFrom: true } }],
      errors: [{ column: 15 }],
    },
  ],
});
