import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./explicit-member-accessibility.js";

new RuleTester({ language: { ...js, files: ["*.ts"] } }).run("explicit-member-accessibility", rule, {
  valid: [
    "class Door { #code; static {} private lock() {} }",
    {
      code: "class Door { constructor(public size) {} public get open() {} public render() {} }",
      options: [{ accessibility: "no-public", overrides: { accessors: "off" }, ignoredMethodNames: ["render"] }],
    },
  ],
  invalid: [
    {
      code: "class Door { @watched open = true }",
      errors: [
        {
          column: 23,
          suggestions: [
            { output: "class Door { @watched public open = true }" },
            { output: "class Door { @watched protected open = true }" },
            { output: "class Door { @watched private open = true }" },
          ],
        },
      ],
    },
    {
      code: "class Door { lock() {} public [open]() {} }",
      options: [{ accessibility: "no-public", overrides: { accessors: "off" }, ignoredMethodNames: ["render"] }],
      output: "class Door { lock() {} [open]() {} }",
      errors: [{ column: 24 }],
    },
    {
      code: "class Door { size = one\npublic [open]() {} }",
      options: [{ accessibility: "no-public", overrides: { accessors: "off" }, ignoredMethodNames: ["render"] }],
      errors: [{ line: 2, column: 1 }],
    },
  ],
});
