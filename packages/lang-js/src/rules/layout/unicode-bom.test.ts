import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./unicode-bom.js";

new RuleTester({ language: js }).run("unicode-bom", rule, {
  valid: [{ code: "\uFEFFa;", options: ["always"] }, "a;"],
  invalid: [
    { code: "\uFEFFa;", output: "a;", errors: 1 },
    { code: "a;", options: ["always"], output: "\uFEFFa;", errors: 1 },
  ],
});
