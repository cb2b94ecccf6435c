import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./no-array-constructor.js";

new RuleTester({ language: { ...js, files: ["*.ts"] } }).run("no-array-constructor", rule, {
  valid: ["Array(...sizes);"],
  invalid: [
    { code: "sizes = Array?.(1, 2);", output: "sizes = [1, 2];", errors: [{ column: 9 }] },
    { code: "let sizes = new Array();", errors: [{ column: 13, suggestions: [{ output: "let sizes = [];" }] }] },
  ],
});
