import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../../language.js";
import rule from "./index.js";

new RuleTester({ language: { ...js, files: ["*.ts"] } }).run("member-ordering", rule, {
  valid: [
    "class Cart { static max; items; private sum; constructor() {} get size() {} add = () => {}; }",
    {
      code: "class Cart { add() {} set a(to) {} constructor() {} get a() {} readonly id; size; } interface Row { id: Id; save() }",
      options: [{ default: ["method", ["get", "set"], "readonly-field", "field"], interfaces: "never" }],
    },
    { code: "class Cart { row2; Row10; add() {} }", options: [{ default: { order: "natural-case-insensitive" } }] },
    {
      code: "class Cart { net = 1; gross = this.net * 2; }",
      options: [{ default: { order: "natural-case-insensitive" } }],
    },
    {
      code: "interface Row { name: N; size: S; age?: A }",
      options: [{ default: { memberTypes: "never", order: "alphabetically", optionalityOrder: "required-first" } }],
    },
  ],
  invalid: [
    { code: "class Cart { private sum; items; add() {} constructor() {} }", errors: [{ column: 27 }, { column: 43 }] },
    { code: "interface Cart { add(): void; size: number }", errors: [{ column: 31 }] },
    {
      code: "class Cart { size; readonly id; }",
      options: [{ default: ["method", ["get", "set"], "readonly-field", "field"], interfaces: "never" }],
      errors: [{ column: 20 }],
    },
    {
      code: "class Cart { net = 1; gross = [() => this.net]; }",
      options: [{ default: { order: "natural-case-insensitive" } }],
      errors: [{ column: 23 }],
    },
    {
      code: "interface Row { age?: A; name: N }",
      options: [{ default: { memberTypes: "never", order: "alphabetically", optionalityOrder: "required-first" } }],
      errors: [{ column: 17 }],
    },
  ],
});
