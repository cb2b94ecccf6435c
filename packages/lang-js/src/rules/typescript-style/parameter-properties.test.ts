import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./parameter-properties.js";

new RuleTester({ language: { ...js, files: ["*.ts"] } }).run("parameter-properties", rule, {
  valid: [
    {
      code: "class Pet { name: N; constructor(name: N) { check(); this.name = name; } }",
      options: [{ prefer: "parameter-property" }],
    },
    {
      code: "class Pet { name: N; nick: N; constructor(name: N, nick: N) { this.name = nick; this.nick = name; } }",
      options: [{ prefer: "parameter-property" }],
    },
  ],
  invalid: [
    { code: "class Pet { constructor(readonly name, age) {} }", errors: [{ column: 25 }] },
    {
      code: "class Pet { constructor(private readonly name, private age) {} }",
      options: [{ allow: ["private readonly"] }],
      errors: [{ column: 48 }],
    },
    {
      code: "class Pet { name: N; age?: A | U; constructor(name: N, age: A) { this.name = name; this.age = age; } }",
      options: [{ prefer: "parameter-property" }],
      errors: [{ column: 13 }],
    },
  ],
});
