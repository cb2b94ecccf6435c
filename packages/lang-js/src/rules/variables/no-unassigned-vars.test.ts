import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./no-unassigned-vars.js";

new RuleTester({ language: js }).run("no-unassigned-vars", rule, {
  valid: ["for (let k of list) f(k);", { code: "declare let k: 1; f(k);", filename: "a.ts" }],
  invalid: [{ code: "let p, q; f(q);", errors: [{ column: 8 }] }],
});
