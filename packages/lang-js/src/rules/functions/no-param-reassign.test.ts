import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./no-param-reassign.js";

new RuleTester({ language: js }).run("no-param-reassign", rule, {
  valid: [
    { code: "(a) => { [x = a] = y; new View(a).b = 1; (a, x).b = 1; }", options: [{ props: true }] },
    "(a) => { a.b = 1; var c = a; }",
    {
      code: "(a, el, acc1) => { x[a] = f(a).b = el.b = acc1.b = 1; }",
      options: [{ props: true, ignorePropertyModificationsFor: ["el"], ignorePropertyModificationsForRegex: ["^acc"] }],
    },
  ],
  invalid: [
    { code: "async (a) => { (await a).b = 1; [...a][0].b++; (x ?? a).b = 1; }", options: [{ props: true }], errors: 3 },
    { code: "(a, { b }, ...c) => { a++; [b = 1] = x; for (c of x); }", errors: 3 },
    {
      code: "(a, el) => { delete a.b; a.b.c++; ({ k: a.b } = x); el = 1; }",
      options: [{ props: true, ignorePropertyModificationsFor: ["el"], ignorePropertyModificationsForRegex: ["^acc"] }],
      errors: 4,
    },
  ],
});
