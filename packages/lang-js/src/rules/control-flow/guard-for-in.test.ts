import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./guard-for-in.js";

new RuleTester({ language: js }).run("guard-for-in", rule, {
  valid: ["for (k in o) { if (!own(k)) { continue; } use(k); }", "for (k in o);"],
  invalid: [{ code: "for (k in o) { if (own(k)) use(k); log(k); }", errors: [{ column: 1 }] }],
});
