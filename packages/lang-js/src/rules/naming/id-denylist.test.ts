import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./id-denylist.js";

new RuleTester({ language: js }).run("id-denylist", rule, {
  valid: [
    {
      code: 'import { a as b } from "m" with { type: "json" }; const { a: c } = d.a; new Map(Map.a);',
      options: ["a", "Map", "type"],
    },
  ],
  invalid: [
    {
      code: "const { a } = b; b.a = 1; class A { #a; }",
      options: ["a"],
      errors: [{ column: 9 }, { column: 20 }, { column: 37 }],
    },
  ],
});
