import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./prefer-spread.js";

new RuleTester({ language: js }).run("prefer-spread", rule, {
  valid: ["f.apply(a, list); f.apply(null, [1]); f.apply(null, ...list)"],
  invalid: [{ code: 'f.apply(null, list); a?.b.f["apply"](a?.b, list)', errors: 2 }],
});
