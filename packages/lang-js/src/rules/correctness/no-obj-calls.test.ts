import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./no-obj-calls.js";

new RuleTester({ language: js }).run("no-obj-calls", rule, {
  valid: ["(Math) => Math();"],
  invalid: [{ code: "const json = globalThis.JSON; new json();", errors: [{ column: 31 }] }],
});
