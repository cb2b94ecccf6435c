import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./prefer-exponentiation-operator.js";

new RuleTester({ language: js }).run("prefer-exponentiation-operator", rule, {
  valid: ["(Math) => Math.pow(a, b)"],
  invalid: [
    { code: "-Math.pow(-a, b + c)", output: "-((-a)**(b + c))", errors: 1 },
    { code: 'f\nMath["p" + "ow"]({}.a, b)', output: "f\n;({}.a**b)", errors: 1 },
    { code: "Math.pow(a, /b/)in c", output: "a**/b/ in c", errors: 1 },
    { code: "Math.pow(...a); Math.pow(a, /* why */ b)", output: null, errors: 2 },
    { code: "Math.pow(a, b as number)", filename: "a.ts", output: "a**(b as number)", errors: 1 },
  ],
});
