import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./no-inner-declarations.js";

new RuleTester({ language: js }).run("no-inner-declarations", rule, {
  valid: [
    { code: "if (a) { function f() {} }", languageOptions: { sourceType: "module" } },
    { code: "namespace N { var a; }", options: ["both"], filename: "a.ts" },
  ],
  invalid: [
    {
      code: "if (a) { function f() {} var b; }",
      options: ["both", { blockScopedFunctions: "disallow" }],
      languageOptions: { sourceType: "module" },
      errors: [{ column: 10 }, { column: 26 }],
    },
  ],
});
