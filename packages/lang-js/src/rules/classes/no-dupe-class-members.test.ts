import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./no-dupe-class-members.js";

new RuleTester({ language: js }).run("no-dupe-class-members", rule, {
  valid: [
    { code: "class K { m(): void; m(p?: 1) {} }", filename: "a.ts" },
    'class K { constructor() {} ["constructor"]() {} }',
  ],
  invalid: [{ code: "class K { get m() {} m; }", errors: [{ column: 22 }] }],
});
