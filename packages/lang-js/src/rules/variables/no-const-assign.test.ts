import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./no-const-assign.js";

new RuleTester({ language: js }).run("no-const-assign", rule, {
  valid: ["for (const k of list);"],
  invalid: [
    { code: "const k = 1; [k = 2] = list;", errors: [{ column: 15 }] },
    { code: "{ using file = open(); file = null; }", errors: [{ column: 24 }] },
  ],
});
