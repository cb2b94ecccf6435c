import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./no-restricted-syntax.js";

new RuleTester({ language: js }).run("no-restricted-syntax", rule, {
  valid: ["f();"],
  invalid: [
    {
      code: "f(1); new F();",
      options: ["NewExpression", { selector: "CallExpression > Literal", message: "Name it." }],
      errors: [{ column: 3 }, { column: 7 }],
    },
  ],
});
