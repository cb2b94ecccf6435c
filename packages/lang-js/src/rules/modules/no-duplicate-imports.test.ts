import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./no-duplicate-imports.js";

new RuleTester({ language: js }).run("no-duplicate-imports", rule, {
  valid: [
    { code: 'import type A from "m"; import type { B } from "m";', filename: "a.ts" },
    {
      code: 'import { a } from "m"; import type { B } from "m";',
      options: [{ allowSeparateTypeImports: true }],
      filename: "a.ts",
    },
  ],
  invalid: [
    {
      code: 'import { a } from "m"; export * from "m"; export { b } from "m";',
      options: [{ includeExports: true }],
      errors: [{ column: 43 }],
    },
  ],
});
