import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./no-this-alias.js";

new RuleTester({ language: { ...js, files: ["*.ts"] } }).run("no-this-alias", rule, {
  valid: ["a.b = this"],
  invalid: [
    { code: "const { a } = this", options: [{ allowDestructuring: false }], errors: [{ column: 7 }] },
    { code: "that = this", errors: [{ column: 1 }] },
  ],
});
