import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./no-empty.js";

new RuleTester({ language: js }).run("no-empty", rule, {
  valid: ["() => {};", "switch (k) { /* none */ }"],
  invalid: [
    {
      code: "switch (k /* { */) {}",
      errors: [{ column: 20, suggestions: [{ output: "switch (k /* { */) { /* empty */ }" }] }],
    },
    {
      code: "try {} catch {}",
      options: [{ allowEmptyCatch: true }],
      errors: [{ column: 5, suggestions: [{ output: "try { /* empty */ } catch {}" }] }],
    },
  ],
});
