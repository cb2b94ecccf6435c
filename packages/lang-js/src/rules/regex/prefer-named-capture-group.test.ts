import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./prefer-named-capture-group.js";

new RuleTester({ language: js }).run("prefer-named-capture-group", rule, {
  valid: ['const source = "(a)"; RegExp(source)'],
  invalid: [
    {
      code: "/(?<temp4>a)(b)/",
      errors: [{ suggestions: [{ output: "/(?<temp4>a)(?<temp5>b)/" }, { output: "/(?<temp4>a)(?:b)/" }] }],
    },
    { code: 'RegExp(["(a)", "b"].join("|"))', errors: [{ suggestions: [] }] },
    { code: "/((?<a>b)|(?<a>c))/", errors: 1 },
  ],
});
