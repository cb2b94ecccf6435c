import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./no-case-declarations.js";

new RuleTester({ language: js }).run("no-case-declarations", rule, {
  valid: ["switch (k) { case 1: var v; }"],
  invalid: [
    {
      code: "switch (k) { default: f(); class C {} }",
      errors: [{ column: 28, suggestions: [{ output: "switch (k) { default: { f(); class C {} } }" }] }],
    },
  ],
});
