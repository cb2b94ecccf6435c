import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./block-scoped-var.js";

new RuleTester({ language: js }).run("block-scoped-var", rule, {
  valid: ["for (var n = 0; ; ) n++;"],
  invalid: [{ code: "for (var n of all) {} n;", errors: [{ column: 23 }] }],
});
