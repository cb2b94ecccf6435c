import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../../language.js";
import rule from "./index.js";

new RuleTester({ language: js }).run("array-callback-return", rule, {
  valid: [
    "rows.map((() => {}) ? first : second)",
    "a.map(async () => {});",
    "a.forEach((b) => b);",
    { code: "a.map(() => { return; });", options: [{ allowImplicit: true }] },
    { code: "a.forEach((b) => void b);", options: [{ checkForEach: true, allowVoid: true }] },
  ],
  invalid: [
    { code: "a.map(b || (() => {}));", errors: [{ messageId: "reachesEnd" }] },
    { code: "Array.fromAsync(a, async () => { return; });", errors: [{ messageId: "noValue" }] },
    { code: "a.map((() => {}) as F);", filename: "a.ts", errors: [{ messageId: "reachesEnd" }] },
    {
      code: "a.forEach((b) => b + 1);",
      options: [{ checkForEach: true, allowVoid: true }],
      errors: [
        {
          messageId: "ignoredValue",
          suggestions: [
            { messageId: "addBraces", output: "a.forEach((b) => {b + 1});" },
            { messageId: "addVoid", output: "a.forEach((b) => void (b + 1));" },
          ],
        },
      ],
    },
  ],
});
