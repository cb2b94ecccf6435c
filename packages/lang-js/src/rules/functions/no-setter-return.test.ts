import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./no-setter-return.js";

new RuleTester({ language: js }).run("no-setter-return", rule, {
  valid: ["({ set(v) { return 1; } });", "({ set k(v) { () => { return 1; }; } });"],
  invalid: [{ code: 'Reflect.defineProperty(p, "k", { set: (v) => 1 });', errors: [{ column: 46 }] }],
});
