import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./no-inline-comments.js";

new RuleTester({ language: js }).run("no-inline-comments", rule, {
  valid: ["<a>\n{/* note */}\n</a>;", { code: "/*#__PURE__*/ f();", options: [{ ignorePattern: "^#__PURE__" }] }],
  invalid: [{ code: "/* one\ntwo */ f();", errors: [{ line: 1, column: 1 }] }],
});
