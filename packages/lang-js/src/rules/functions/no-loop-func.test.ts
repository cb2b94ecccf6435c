import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./no-loop-func.js";

new RuleTester({ language: js }).run("no-loop-func", rule, {
  valid: [
    "for (;;) (() => { var own = next(); f(() => own); })();",
    "for (;;) f(() => a); const a = 1;",
    "let a = 0; a++; for (;;) f(() => a);",
    "for (var i = 0; ; i++) (() => i)();",
  ],
  invalid: [
    { code: "let a; for (;;) f(() => a); a = 1;", errors: [{ column: 19 }] },
    { code: "for (var i = 0; ; i++) (() => () => i)();", errors: [{ column: 31 }] },
  ],
});
