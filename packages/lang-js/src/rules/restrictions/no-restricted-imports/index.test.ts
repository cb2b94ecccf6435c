import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../../language.js";
import rule from "./index.js";

new RuleTester({ language: js }).run("no-restricted-imports", rule, {
  valid: [
    { code: 'import "a/b";', options: [{ patterns: ["a/*", "!a/b"] }] },
    { code: 'import "a";', options: [{ patterns: [{ regex: "^A", caseSensitive: true }] }] },
  ],
  invalid: [
    {
      code: 'import type A from "a"; import { type B } from "a"; import c = require("a");',
      options: [{ name: "a", allowTypeImports: true }],
      filename: "a.ts",
      errors: [{ column: 53 }],
    },
    {
      code: 'import c, { b } from "a"; export * from "a";',
      options: [{ name: "a", allowImportNames: ["b"] }],
      errors: [{ column: 8 }, { column: 34 }],
    },
    {
      code: 'export { a, _b } from "../A";',
      options: [{ patterns: [{ group: ["../*"], importNamePattern: "^_" }] }],
      errors: [{ column: 13 }],
    },
  ],
});
