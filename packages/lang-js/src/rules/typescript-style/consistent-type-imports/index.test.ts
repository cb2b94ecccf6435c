import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../../language.js";
import rule from "./index.js";

new RuleTester({ language: { ...js, files: ["*.ts"] } }).run("consistent-type-imports", rule, {
  valid: [
    'import { Row } from "db"; export { Row };',
    'import db from "db"; import Row = db.Row;',
    'import { Row } from "db" with { mode: "require" }; let row: Row;',
    {
      code: 'import { Db } from "db"; @Service() class Users { constructor(db: Db) {} }',
      languageOptions: { parserOptions: { experimentalDecorators: true, emitDecoratorMetadata: true } },
    },
  ],
  invalid: [
    {
      code: 'import { Row, Id, } from "db"; let row: Row<Id>;',
      output: 'import type { Row, Id, } from "db"; let row: Row<Id>;',
      errors: [{ column: 1 }],
    },
    {
      code: 'import { key } from "db"; interface Row { [key](): void }',
      output: 'import type { key } from "db"; interface Row { [key](): void }',
      errors: [{ column: 1 }],
    },
    {
      code: 'import { load, Row } from "db"; load<Row>();',
      output: 'import type { Row } from "db";\nimport { load } from "db"; load<Row>();',
      errors: [{ column: 16 }],
    },
    {
      code: 'import Db, * as api from "db"; api.open<Db>();',
      output: 'import type Db from "db";\nimport * as api from "db"; api.open<Db>();',
      errors: [{ column: 8 }],
    },
    {
      code: 'import type {} from "db"; import open, { Row } from "db"; open<Row>();',
      output: 'import type { Row } from "db"; import open from "db"; open<Row>();',
      errors: [{ column: 42 }],
    },
    { code: 'import Db // the class\n, { open } from "db"; open<Db>();', errors: [{ line: 1, column: 8 }] },
    { code: 'let row: import("db").Row;', errors: [{ column: 10 }] },
    {
      code: 'import { load, Row } from "db"; load<Row>();',
      options: [{ fixStyle: "inline-type-imports" }],
      output: 'import { load, type Row } from "db"; load<Row>();',
      errors: [{ column: 16 }],
    },
    {
      code: 'import { type Row } from "db"; let id: import("db").Id;',
      options: [{ prefer: "no-type-imports", disallowTypeAnnotations: false }],
      output: 'import { Row } from "db"; let id: import("db").Id;',
      errors: [{ column: 10 }],
    },
  ],
});
