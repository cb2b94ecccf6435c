import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./valid-typeof.js";

new RuleTester({ language: js }).run("valid-typeof", rule, {
  valid: ["typeof k === `${p}`;"],
  invalid: [
    { code: "typeof k === void 0;", errors: [{ column: 14, suggestions: 0 }] },
    { code: "typeof k === null;", errors: [{ column: 14, suggestions: 0 }] },
    { code: "undefined != typeof k;", errors: [{ column: 1, suggestions: [{ output: '"undefined" != typeof k;' }] }] },
  ],
});
