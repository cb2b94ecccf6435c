import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./no-undefined.js";

new RuleTester({ language: js }).run("no-undefined", rule, {
  valid: [
    "({ undefined: 1, undefined() {} }).undefined;",
    "class K { undefined() {} }",
    'import { undefined as u } from "m"; export { u as undefined };',
    'export { undefined } from "m";',
    { code: "let n: undefined;", filename: "a.ts" },
  ],
  invalid: [
    { code: "({ undefined });", errors: [{ column: 4 }] },
    { code: "({ [undefined]: 1 });", errors: [{ column: 5 }] },
    { code: "x = function undefined() {};", errors: [{ column: 14 }] },
  ],
});
