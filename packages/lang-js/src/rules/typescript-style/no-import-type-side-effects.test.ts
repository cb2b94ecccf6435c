import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./no-import-type-side-effects.js";

new RuleTester({ language: { ...js, files: ["*.ts"] } }).run("no-import-type-side-effects", rule, {
  valid: ['import {} from "db"; import Db, { type Row } from "db";'],
  invalid: [
    {
      code: 'import { type Row, type Id as Key } from "db";',
      output: 'import type { Row, Id as Key } from "db";',
      errors: [{ column: 1 }],
    },
    { code: 'import { type Row } from "db" with { mode: "require" };', errors: [{ column: 1 }] },
  ],
});
