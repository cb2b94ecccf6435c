import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./accessor-pairs.js";

new RuleTester({ language: js }).run("accessor-pairs", rule, {
  valid: ['({ get "n"() {}, set n(v) {} });', 'Object.defineProperty(o, k, { set(v) {}, "get"() {} });'],
  invalid: [
    { code: "class K { static get n() {} set n(v) {} }", errors: [{ column: 29 }] },
    { code: "Object.defineProperty(o, k, { set(v) {} });", errors: [{ column: 29 }] },
    {
      code: "interface K { get n(): 1 }",
      filename: "a.ts",
      options: [{ getWithoutSet: true, enforceForTSTypes: true }],
      errors: [{ column: 15 }],
    },
  ],
});
