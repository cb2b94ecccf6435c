import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./default-case.js";

new RuleTester({ language: js }).run("default-case", rule, {
  valid: [
    "switch (a) {}",
    { code: "switch (a) { case 1: /* skip others */ }", options: [{ commentPattern: "^skip" }] },
  ],
  invalid: [{ code: "switch (a) { case 1: /* no default */ /* later */ }", errors: [{ column: 1 }] }],
});
