import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./prefer-for-of.js";

new RuleTester({ language: { ...js, files: ["*.ts"] } }).run("prefer-for-of", rule, {
  valid: [
    "for (let n = 0; n < rows.length; n++) for (rows[n] of next);",
    "for (let n = 0; n < rows.length; n += 2) print(rows[n]);",
    "for (let n = 0; n < rows.length; n++) print(cells[n]);",
  ],
  invalid: [
    { code: "for (let n = 0; n < table.rows.length; n = n + 1) table.rows[n].seen = true;", errors: [{ column: 1 }] },
  ],
});
