import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./prefer-enum-initializers.js";

new RuleTester({ language: { ...js, files: ["*.ts"] } }).run("prefer-enum-initializers", rule, {
  valid: ["enum Size { Small = 1 }"],
  invalid: [
    {
      code: 'enum Size { S = 0, "x-l" }',
      errors: [
        {
          column: 20,
          suggestions: [
            { output: 'enum Size { S = 0, "x-l" = 1 }' },
            { output: 'enum Size { S = 0, "x-l" = 2 }' },
            { output: 'enum Size { S = 0, "x-l" = "x-l" }' },
          ],
        },
      ],
    },
  ],
});
