import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./init-declarations.js";

new RuleTester({ language: js }).run("init-declarations", rule, {
  valid: [{ code: "declare namespace N { let a: A; } for (const b of c);", filename: "a.ts" }],
  invalid: [
    {
      code: "for (let a = 0; ; ) var b = 1; const c = 1;",
      options: ["never", { ignoreForLoopInit: true }],
      errors: [{ column: 25 }],
    },
  ],
});
