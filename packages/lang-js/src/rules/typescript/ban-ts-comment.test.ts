import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./ban-ts-comment.js";

new RuleTester({ language: { ...js, files: ["*.ts"] } }).run("ban-ts-comment", rule, {
  valid: [
    "// // @ts-ignore",
    "//// @ts-nocheck",

    "/* @ts-ignore\n */",
    "run(); // @ts-nocheck",
    "// @ts-check",
    { code: "// @ts-ignore: TS12", options: [{ "ts-ignore": { descriptionFormat: "^: TS\\d+" } }] },
  ],
  invalid: [
    {
      code: "/* no @ts-ignore here\n@ts-ignore */",
      errors: [{ suggestions: [{ output: "/* no @ts-ignore here\n@ts-expect-error */" }] }],
    },

    { code: "/** @ts-ignore */", errors: [{ column: 1, suggestions: [{ output: "/** @ts-expect-error */" }] }] },
    { code: "/// @ts-nocheck", errors: [{ column: 1 }] },
    { code: "// @ts-expect-error 👩‍🚀", errors: [{ column: 1 }] },
    {
      code: "// @ts-ignore: just so",
      options: [{ "ts-ignore": { descriptionFormat: "^: TS\\d+" } }],
      errors: [{ column: 1 }],
    },
  ],
});
