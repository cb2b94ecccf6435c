import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./new-cap.js";

new RuleTester({ language: js }).run("new-cap", rule, {
  valid: [
    "Date.UTC(); globalThis.Number(); new _a(); new a[b]();",
    {
      code: "a.B(); UseIt(); new a();",
      options: [{ properties: false, capIsNewExceptionPattern: "^Use", newIsCapExceptions: ["a"] }],
    },
  ],
  invalid: [
    { code: "a?.String(); (Symbol) => Symbol(); new a.b();", errors: [{ column: 4 }, { column: 26 }, { column: 42 }] },
  ],
});
