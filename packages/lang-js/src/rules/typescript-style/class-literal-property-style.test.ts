import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./class-literal-property-style.js";

new RuleTester({ language: { ...js, files: ["*.ts"] } }).run("class-literal-property-style", rule, {
  valid: [
    "class Die { get sides() { return 6; } set sides(to) {} }",
    "class Die { get label() { return `d${sides}`; } }",
    { code: "class Die { readonly #sides = 6; constructor(n) { this.#sides = n; } }", options: ["getters"] },
  ],
  invalid: [
    {
      code: "class Die { static get sides(): number { return 6; } }",
      errors: [{ column: 24, suggestions: [{ output: "class Die { static readonly sides: number = 6; }" }] }],
    },
    { code: "class Die { @cached get sides() { return 6; } }", errors: [{ column: 25 }] },
    {
      code: "class Die { protected readonly sides = 6 }",
      options: ["getters"],
      errors: [{ column: 32, suggestions: [{ output: "class Die { protected get sides() { return 6; } }" }] }],
    },
  ],
});
