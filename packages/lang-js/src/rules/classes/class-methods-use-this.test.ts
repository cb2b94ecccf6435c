import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./class-methods-use-this.js";

new RuleTester({ language: js }).run("class-methods-use-this", rule, {
  valid: [
    "class A { render() { return <this.Row />; } }",
    {
      code: 'class A { #a() {} "b"() {} c = () => {}; }',
      options: [{ exceptMethods: ["#a", "b"], enforceForClassFields: false }],
    },
    { code: "class A extends B { override a() {} }", options: [{ ignoreOverrideMethods: true }], filename: "a.ts" },
  ],
  invalid: [
    { code: "class A { a = () => super.b; c() { class B { d = this; } } }", errors: [{ column: 30 }] },
    { code: "class A { accessor a = () => {}; }", filename: "a.ts", errors: [{ column: 11 }] },
    {
      code: "class A implements I { a() {} private b() {} }",
      options: [{ ignoreClassesWithImplements: "public-fields" }],
      filename: "a.ts",
      errors: [{ column: 31 }],
    },
  ],
});
