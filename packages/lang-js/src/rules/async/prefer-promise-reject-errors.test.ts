import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./prefer-promise-reject-errors.js";

new RuleTester({ language: js }).run("prefer-promise-reject-errors", rule, {
  valid: [
    { code: "new Promise(function (this: void, resolve, fail) { resolve(1); })", filename: "a.ts" },
    "new Promise((resolve, fail) => { resolve(1); fail(error); (fail) => fail(1); })",
    { code: "Promise.reject()", options: [{ allowEmptyReject: true }] },
  ],
  invalid: [
    { code: "Promise?.reject(); new Promise((resolve, fail) => () => fail({}))", errors: 2 },
    { code: "Promise.reject(undefined)", options: [{ allowEmptyReject: true }], errors: 1 },
  ],
});
