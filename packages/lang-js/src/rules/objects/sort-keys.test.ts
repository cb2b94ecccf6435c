import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./sort-keys.js";

new RuleTester({ language: js }).run("sort-keys", rule, {
  valid: [
    "x = { b, ...c, a };",
    { code: "x = { B, a };", options: ["desc", { caseSensitive: false }] },
    { code: "x = { b, a };", options: ["asc", { minKeys: 3 }] },
    { code: "x = { c, [b]: 1, a };", options: ["asc", { ignoreComputedKeys: true }] },
  ],
  invalid: [
    { code: "x = { b, [f()]: 1, a };", errors: [{ column: 20 }] },
    {
      code: "x = { c,\n\nb, /*\n\n*/ a };",
      options: ["asc", { allowLineSeparatedGroups: true }],
      errors: [{ line: 5, column: 4 }],
    },
  ],
});
