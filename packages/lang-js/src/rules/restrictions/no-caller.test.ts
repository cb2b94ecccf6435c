import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./no-caller.js";

new RuleTester({ language: js }).run("no-caller", rule, {
  valid: ["function f() { arguments[callee]; }"],
  invalid: [{ code: "class A { #callee; m() { arguments.#callee; } }", errors: [{ column: 26 }] }],
});
