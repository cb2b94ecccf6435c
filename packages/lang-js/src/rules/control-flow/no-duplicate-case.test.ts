import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./no-duplicate-case.js";

new RuleTester({ language: js }).run("no-duplicate-case", rule, {
  valid: ['switch (k) { case f(" "): case f(""): }'],
  invalid: [{ code: "switch (k) { case p.q: case p /* c */ . q: }", errors: [{ column: 24 }] }],
});
