import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./consistent-generic-constructors.js";

new RuleTester({ language: { ...js, files: ["*.ts"] } }).run("consistent-generic-constructors", rule, {
  valid: [
    "const bytes: Uint8Array<ArrayBuffer> = new Uint8Array(4);",
    "const seen: Iterable<Id> = new Set();",
    { code: "const { seen = new Set<Id>() } = state;", options: ["type-annotation"] },
  ],
  invalid: [
    { code: "const seen: Set<Id> = new Set;", output: "const seen = new Set<Id>();", errors: [{ column: 7 }] },
    {
      code: "function walk(seen: /* ids */ Set<Id> = new Set()) {}",
      output: "function walk(seen = new Set/* ids */<Id>()) {}",
      errors: [{ column: 15 }],
    },
    {
      code: "class Walk { seen? = (new Set<Id>()); }",
      options: ["type-annotation"],
      output: "class Walk { seen?: Set<Id> = (new Set()); }",
      errors: [{ column: 14 }],
    },
  ],
});
