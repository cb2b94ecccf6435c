import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../../language.js";
import rule from "./index.js";

new RuleTester({ language: js }).run("prefer-arrow-callback", rule, {
  valid: [
    { code: "run(function (this: Suite) {});", filename: "a.ts" },
    "run(function again() { again(); });",
    "run(function () { () => arguments; });",
    "run(function () { <this.View />; });",
  ],
  invalid: [
    { code: "run(function () { this; }.bind(this));", errors: [{ column: 5 }], output: "run(() => { this; });" },
    {
      code: "run(given || async function f() {});",
      errors: [{ column: 14 }],
      output: "run(given || (async () => {}));",
    },
    {
      code: "run(function <T>(n: T): T {});",
      filename: "a.ts",
      errors: [{ column: 5 }],
      output: "run(<T>(n: T): T => {});",
    },
    { code: "run(function () { this; });", options: [{ allowUnboundThis: false }], errors: [{ column: 5 }] },
    { code: "run(function <T>(n: T) {});", filename: "a.tsx", output: "run(<T,>(n: T) => {});", errors: 1 },
    { code: "run(function <T>(n: T) {});", filename: "a.mts", output: "run(<T,>(n: T) => {});", errors: 1 },
    { code: "run(function <T>(n: T) {});", filename: "a.cts", output: "run(<T,>(n: T) => {});", errors: 1 },
    {
      code: "run(function <T, U>() {}, function <T extends U>() {});",
      filename: "a.tsx",
      output: "run(<T, U>() => {}, <T extends U>() => {});",
      errors: 2,
    },
    { code: "run(function () {} as Task);", filename: "a.ts", output: "run((() => {}) as Task);", errors: 1 },
    { code: "new Job(1, function () {});", output: "new Job(1, () => {});", errors: 1 },
    { code: "run((given || function () {}).bind(this));", output: null, errors: 1 },
    { code: "function* all() { run(function (yield) {}); }", filename: "a.cjs", output: null, errors: 1 },
    {
      code: "run(function () { eval(text); });",
      output: null,
      errors: [{ suggestions: [{ output: "run(() => { eval(text); });" }] }],
    },
  ],
});
