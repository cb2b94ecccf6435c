import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./no-unnecessary-parameter-property-assignment.js";

new RuleTester({ language: { ...js, files: ["*.ts"] } }).run("no-unnecessary-parameter-property-assignment", rule, {
  valid: [
    "class Pet { constructor(public name) { name = name.trim(); this.name = name; } }",
    'class Pet { constructor(public name) { this.name = ""; this.name = name; } }',
    "class Pet { constructor(public name) { onReset(() => { this.name = name; }); } }",
    'class Pet { label = (this.name += "!"); constructor(public name) { this.name = name; } }',
  ],
  invalid: [
    {
      code: 'class Pet { constructor(public name = "") { if (ok) this["name"] ??= name!; } }',
      errors: [{ column: 53 }],
    },
  ],
});
