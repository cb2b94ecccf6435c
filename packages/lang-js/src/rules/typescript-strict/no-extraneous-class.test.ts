import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./no-extraneous-class.js";

new RuleTester({ language: { ...js, files: ["*.ts"] } }).run("no-extraneous-class", rule, {
  valid: ["class Pet { constructor(private name) {} }"],
  invalid: [
    { code: "Tools = class { static {} };", errors: [{ column: 9 }] },
    {
      code: "class Tools { constructor() {} static id } @Module() class App {} class Start { constructor() {} } class Tag {}",
      options: [{ allowStaticOnly: true, allowWithDecorator: true }],
      errors: [{ column: 73 }, { column: 106 }],
    },
    {
      code: "class Tag {} class Start { constructor() {} } class Tools { static id }",
      options: [{ allowEmpty: true, allowConstructorOnly: true }],
      errors: [{ column: 53 }],
    },
  ],
});
