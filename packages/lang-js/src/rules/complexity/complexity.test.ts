import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./complexity.js";

new RuleTester({ language: js }).run("complexity", rule, {
  valid: [
    { code: "function f() { switch (a) { case 1: case 2: case 3: } }", options: [{ max: 2, variant: "modified" }] },
    { code: "class A { [a || b] = 1; }", options: [1] },
  ],
  invalid: [
    { code: "function f(a = 1) { a ??= b?.c; }", options: [{ maximum: 3 }], errors: [{ column: 1 }] },
    { code: "class A { a = b || c; static { if (d); } }", options: [1], errors: [{ column: 15 }, { column: 23 }] },
  ],
});
