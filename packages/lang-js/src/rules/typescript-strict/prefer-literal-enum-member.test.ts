import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./prefer-literal-enum-member.js";

new RuleTester({ language: { ...js, files: ["*.ts"] } }).run("prefer-literal-enum-member", rule, {
  valid: [],
  invalid: [
    { code: "enum Step { Back = -1, Name = `step`, Twice = 1 << 1 }", errors: [{ column: 39 }] },
    {
      code: 'enum Mode { Read = 1, Other = ~Read & Mode["Read"], Same = Read, Mixed = Read | outer }',
      options: [{ allowBitwiseExpressions: true }],
      errors: [{ column: 53 }, { column: 66 }],
    },
  ],
});
