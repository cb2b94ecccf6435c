import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./func-names.js";

new RuleTester({ language: js }).run("func-names", rule, {
  valid: [
    "({ run() {}, get size() {} });",
    { code: "run(function again() { again(); });", options: ["never"] },
    { code: "[f = function () {}] = all;", options: ["as-needed"] },
    { code: "run(function* () {});", options: ["always", { generators: "never" }] },
  ],
  invalid: [
    { code: "({ [function () {}]() {} });", errors: [{ column: 4 }] },
    { code: "({ [function () {}]: 1 });", errors: [{ column: 4 }] },
    {
      code: "class A { accessor a = function () {} }",
      filename: "a.ts",
      options: ["as-needed"],
      errors: [{ column: 11 }],
    },
    { code: "export default function () {}", errors: [{ column: 16 }] },
    { code: "o.f = function () {};", options: ["as-needed"], errors: [{ column: 7 }] },
  ],
});
