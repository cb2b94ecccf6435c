import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./no-extra-non-null-assertion.js";

new RuleTester({ language: { ...js, files: ["*.ts"] } }).run("no-extra-non-null-assertion", rule, {
  valid: ["a?.(b!)"],
  invalid: [
    {
      code: "const size: number = box!?.inner.size;",
      output: null,
      errors: [{ suggestions: [{ output: "const size: number = box?.inner.size;" }] }],
    },
    { code: "if (box!?.size) run();", output: "if (box?.size) run();", errors: 1 },

    { code: "a!?.()", errors: [{ column: 1 }], output: "a?.()" },
    { code: "(a!)!.b", errors: [{ column: 2 }], output: "(a)!.b" },
  ],
});
