import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./no-empty-pattern.js";

new RuleTester({ language: js }).run("no-empty-pattern", rule, {
  valid: [{ code: "({}) => 1;", options: [{ allowObjectPatternsAsParameters: true }] }],
  invalid: [
    {
      code: "({} = k, []) => 1;",
      options: [{ allowObjectPatternsAsParameters: true }],
      errors: [{ column: 2 }, { column: 10 }],
    },
  ],
});
