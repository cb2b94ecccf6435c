import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./no-object-constructor.js";

new RuleTester({ language: js }).run("no-object-constructor", rule, {
  valid: ["Object(value)", "(Object) => Object()"],
  invalid: [
    { code: "f\nObject()", errors: [{ suggestions: [{ output: "f\n;({})" }] }] },
    { code: "() => new Object", errors: [{ suggestions: [{ output: "() => ({})" }] }] },
    { code: "export default Object()", errors: [{ suggestions: [{ output: "export default {}" }] }] },
  ],
});
