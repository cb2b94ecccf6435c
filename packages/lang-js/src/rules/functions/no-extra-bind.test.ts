import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./no-extra-bind.js";

new RuleTester({ language: js }).run("no-extra-bind", rule, {
  valid: [
    "(function () { return () => this; }).bind(a)",
    "(function () { return <this.Row />; }).bind(a)",
    "(function () {}).bind(a, b)",
  ],
  invalid: [
    {
      code: "(function () { class A { b = this; } }).bind(a)",
      output: "(function () { class A { b = this; } })",
      errors: 1,
    },
    { code: "(function () {}?.bind)(a)", output: "(function () {})", errors: 1 },
    { code: "f(function () {}.bind({}))", output: "f(function () {})", errors: 1 },
    { code: "(() => this).bind(f())", output: null, errors: 1 },
    { code: "(() => {}).bind(/* why */ a)", output: null, errors: 1 },
  ],
});
