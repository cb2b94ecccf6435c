import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./getter-return.js";

new RuleTester({ language: js }).run("getter-return", rule, {
  valid: [
    "({ get a() { throw b; } });",
    "({ get() {} });",
    'function f(Object) { Object.defineProperty(a, "b", { get() {} }); }',
    { code: "({ get a() { return; } });", options: [{ allowImplicit: true }] },
    { code: "abstract class A { abstract get a(): 1; } interface I { get a(): 1 }", filename: "a.ts" },
  ],
  invalid: [
    { code: "({ get a() { if (b) return 1; } });", errors: [{ messageId: "reachesEnd", column: 4 }] },
    { code: "class A { get a() { return; } }", errors: [{ messageId: "noValue" }] },
    { code: "Object.create(a, { b: { get: () => {} } });", errors: [{ messageId: "reachesEnd" }] },
  ],
});
