import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./no-prototype-builtins.js";

new RuleTester({ language: js }).run("no-prototype-builtins", rule, {
  valid: ["k[hasOwnProperty](p);"],
  invalid: [
    { code: "(p?.hasOwnProperty)(r);", errors: [{ suggestions: 0 }] },
    {
      code: "p[q?.k].hasOwnProperty();",
      errors: [{ suggestions: [{ output: "Object.prototype.hasOwnProperty.call(p[q?.k]);" }] }],
    },
    {
      code: "(p, q).isPrototypeOf(r);",
      errors: [{ column: 8, suggestions: [{ output: "Object.prototype.isPrototypeOf.call((p, q), r);" }] }],
    },
    { code: "p?.q.hasOwnProperty(r);", errors: [{ column: 6, suggestions: 0 }] },
    { code: "({ m() { super.hasOwnProperty(p); } });", errors: [{ column: 16, suggestions: 0 }] },
    {
      code: "typeof(p).hasOwnProperty(r);",
      output: null,
      errors: [{ suggestions: [{ output: "typeof Object.prototype.hasOwnProperty.call(p, r);" }] }],
    },
    {
      code: "(p?.q).hasOwnProperty(r);",
      output: null,
      errors: [{ suggestions: [{ output: "Object.prototype.hasOwnProperty.call(p?.q, r);" }] }],
    },
  ],
});
