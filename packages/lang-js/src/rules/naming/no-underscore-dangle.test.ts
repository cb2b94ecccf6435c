import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./no-underscore-dangle.js";

new RuleTester({ language: js }).run("no-underscore-dangle", rule, {
  valid: [
    "const _ = o.__proto__, [_n] = all;",
    { code: "this.constructor._n;", options: [{ allowAfterThisConstructor: true }] },
  ],
  invalid: [
    { code: "const { n: [_m] } = o;", options: [{ allowInArrayDestructuring: false }], errors: [{ column: 7 }] },
    { code: "(...rest_) => {};", options: [{ allowFunctionParams: false }], errors: [{ column: 2 }] },
    {
      code: "class K { #_n; _m() {} }",
      options: [{ enforceInClassFields: true, enforceInMethodNames: true }],
      errors: [{ column: 11 }, { column: 16 }],
    },
  ],
});
