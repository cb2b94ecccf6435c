import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./no-useless-catch.js";

new RuleTester({ language: js }).run("no-useless-catch", rule, {
  valid: ["try {} catch ({ e }) { throw e; }"],
  invalid: [{ code: "try {} catch (e) { throw e; } finally {}", errors: [{ column: 8 }] }],
});
