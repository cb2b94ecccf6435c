import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./no-unnecessary-type-constraint.js";

new RuleTester({ language: { ...js, files: ["*.ts"] } }).run("no-unnecessary-type-constraint", rule, {
  valid: ["type A = B extends infer T extends any ? 1 : 2"],
  invalid: [
    {
      code: "<T extends any>() => 1",
      filename: "a.tsx",
      errors: [{ column: 2, suggestions: [{ output: "<T,>() => 1" }] }],
    },
    { code: "type A<T extends (unknown)> = T", errors: [{ column: 8, suggestions: [{ output: "type A<T> = T" }] }] },
  ],
});
