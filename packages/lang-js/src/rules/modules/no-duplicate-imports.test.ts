import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./no-duplicate-imports.js";

new RuleTester({ language: js }).run("no-duplicate-imports", rule, {
  valid: [
    'import { a } from "m"; import b from "m" with { type: "text" };',
    'import a from "m" with { type: "json" }; import b from "m" with { type: "text" };',
    'import a from "m"; import source b from "m"; import defer * as c from "m";',
    {
      code: 'import { a } from "m"; export { b } from "m" with { type: "json" };',
      options: [{ includeExports: true }],
    },
    { code: 'import type A from "m"; import type { B } from "m";', filename: "a.ts" },
    {
      code: 'import { a } from "m"; import type { B } from "m";',
      options: [{ allowSeparateTypeImports: true }],
      filename: "a.ts",
    },
  ],
  invalid: [
    { code: 'import a from "m" with { x: "1", y: "2" }; import { b } from "m" with { "y": "2", x: "1" };', errors: 1 },
    {
      code: 'import { a } from "m"; export * from "m"; export { b } from "m";',
      options: [{ includeExports: true }],
      errors: [{ column: 43 }],
    },
  ],
});
