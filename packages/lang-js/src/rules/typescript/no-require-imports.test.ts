import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./no-require-imports.js";

new RuleTester({ language: { ...js, files: ["*.ts"] } }).run("no-require-imports", rule, {
  valid: [
    "const require = make(); require('a')",
    { code: "import a = require('a')", options: [{ allowAsImport: true }] },
  ],
  invalid: [{ code: "require(`a${b}`)", options: [{ allow: ["a"] }], errors: [{ column: 1 }] }],
});
