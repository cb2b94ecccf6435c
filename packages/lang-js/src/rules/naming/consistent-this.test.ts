import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./consistent-this.js";

new RuleTester({ language: js }).run("consistent-this", rule, {
  valid: ["function open() { let that; if (ready) { that = this; } }", "function f() { var that; that = this; }"],
  invalid: [
    {
      code: "function f() { var me; () => { me = this; }; self += this; }",
      options: ["me", "self"],
      errors: [{ column: 20 }, { column: 46 }],
    },
  ],
});
