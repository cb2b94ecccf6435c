import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./prefer-numeric-literals.js";

new RuleTester({ language: js }).run("prefer-numeric-literals", rule, {
  valid: ['parseInt("1", 10); parseInt(a, 2); (parseInt) => parseInt("1", 2)'],
  invalid: [
    { code: "Number.parseInt(`fF`, 16)in a", output: "0xfF in a", errors: 1 },
    { code: 'parseInt("12", 2); parseInt("1_0", 8)', output: null, errors: 2 },
  ],
});
