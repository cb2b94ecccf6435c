import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./no-shadow.js";

new RuleTester({ language: { ...js, files: ["*.ts"] } }).run("no-shadow", rule, {
  valid: [{ code: "function first<Row>() {} type Row = string;", options: [{ hoist: "functions" }] }],
  invalid: [{ code: "function first<Row>() {} type Row = string;", errors: [{ column: 16 }] }],
});
