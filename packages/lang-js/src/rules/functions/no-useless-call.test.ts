import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./no-useless-call.js";

new RuleTester({ language: js }).run("no-useless-call", rule, {
  valid: ["f.call(a); a.f.call(null); a.f.apply(a, list)"],
  invalid: [{ code: "f.call(void 0); a?.b.f.apply(a?.b, [1])", errors: 2 }],
});
