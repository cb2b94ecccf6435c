import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./no-confusing-non-null-assertion.js";

new RuleTester({ language: { ...js, files: ["*.ts"] } }).run("no-confusing-non-null-assertion", rule, {
  valid: ["(id!) == owner; id! != owner; total! += 1;"],
  invalid: [
    { code: "base + id! === owner;", errors: [{ column: 1, suggestions: [{ output: "(base + id!) === owner;" }] }] },
    {
      code: "key!in cache;",
      errors: [{ column: 1, suggestions: [{ output: "key in cache;" }, { output: "(key!)in cache;" }] }],
    },
    {
      code: "run()\nbase + id! == owner",
      errors: [{ line: 2, column: 1, suggestions: [{ output: "run()\n;(base + id!) == owner" }] }],
    },
  ],
});
