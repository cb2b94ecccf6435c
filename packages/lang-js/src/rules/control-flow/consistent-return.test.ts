import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./consistent-return.js";

new RuleTester({ language: js }).run("consistent-return", rule, {
  valid: [
    "function F() { if (a) return b; }",
    "function f() { if (a) return 1; throw b; }",
    { code: "function f() { if (a) return; return void 0; }", options: [{ treatUndefinedAsUnspecified: true }] },
  ],
  invalid: [
    { code: "({ get size() { if (a) return 1; } })", errors: [{ messageId: "reachesEnd", column: 8 }] },
    { code: "function f() { if (a) return 1; }", errors: [{ messageId: "reachesEnd", column: 10 }] },
    { code: "() => { if (a) return 1; };", errors: [{ messageId: "reachesEnd", column: 4 }] },
    { code: "function f() { if (a) return; return undefined; }", errors: [{ messageId: "value" }] },
    {
      code: "function f() { if (a) return 1; return undefined; }",
      options: [{ treatUndefinedAsUnspecified: true }],
      errors: [{ messageId: "noValue" }],
    },
  ],
});
