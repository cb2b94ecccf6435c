import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./no-dynamic-delete.js";

new RuleTester({ language: { ...js, files: ["*.ts"] } }).run("no-dynamic-delete", rule, {
  valid: ['delete row.id, delete row["a-b"], delete row[-1];'],
  invalid: [{ code: "delete row[-index];", errors: [{ column: 12 }] }],
});
