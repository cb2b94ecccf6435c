import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./array-type.js";

new RuleTester({ language: { ...js, files: ["*.ts"] } }).run("array-type", rule, {
  valid: [
    "type Array<T> = List<T>; let rows: Array<Row>;",
    { code: "let cells: Cell[][], ids: Array<1 | 2>, rows: db.Row[];", options: [{ default: "array-simple" }] },
  ],
  invalid: [
    { code: "let keys: Array<keyof Row>;", output: "let keys: (keyof Row)[];", errors: [{ column: 11 }] },
    { code: "let first: ReadonlyArray<Row>[0];", output: "let first: (readonly Row[])[0];", errors: [{ column: 12 }] },
    { code: "let rows: Readonly<Row[]>;", output: "let rows: readonly Row[];", errors: [{ column: 11 }] },
    { code: "let rows: Array</* sorted */ Row>;", errors: [{ column: 11 }] },
    {
      code: "let runs: (() => void)[];",
      options: [{ default: "array-simple" }],
      output: "let runs: Array<() => void>;",
      errors: [{ column: 11 }],
    },
    {
      code: "let rows: readonly Row[], cells: Cell[];",
      options: [{ default: "array", readonly: "generic" }],
      output: "let rows: ReadonlyArray<Row>, cells: Cell[];",
      errors: [{ column: 11 }],
    },
  ],
});
