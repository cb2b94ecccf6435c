import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./no-unsafe-optional-chaining.js";

new RuleTester({ language: js }).run("no-unsafe-optional-chaining", rule, {
  valid: ["(p?.q || r).s;", "({ ...p?.q });", "p?.q + 1;", { code: "(p?.q)!.r;", filename: "a.ts" }],
  invalid: [
    { code: "(p?.q && r?.s)();", errors: [{ column: 2 }, { column: 10 }] },
    { code: "[...(await p?.q)];", errors: [{ column: 12 }] },
    { code: "k *= p?.q;", options: [{ disallowArithmeticOperators: true }], errors: [{ column: 6 }] },
  ],
});
