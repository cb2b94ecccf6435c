import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./no-sparse-arrays.js";

new RuleTester({ language: js }).run("no-sparse-arrays", rule, {
  valid: ["[p, ];"],
  invalid: [{ code: "[, (p) /* , */, , q];", errors: [{ column: 2 }, { column: 17 }] }],
});
