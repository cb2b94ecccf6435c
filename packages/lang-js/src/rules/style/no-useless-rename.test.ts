import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./no-useless-rename.js";

new RuleTester({ language: js }).run("no-useless-rename", rule, {
  valid: [
    'import { a } from "m"; const { [b]: b } = c;',
    {
      code: 'import { a as a } from "m"; export { a as a }; const { b: b } = c;',
      options: [{ ignoreImport: true, ignoreExport: true, ignoreDestructuring: true }],
    },
  ],
  invalid: [
    {
      code: 'import { "a" as a } from "m"; export { a as "a" };',
      output: 'import { a } from "m"; export { a };',
      errors: 2,
    },
    { code: 'const { "a": a = 1 } = b', output: "const { a = 1 } = b", errors: 1 },
    { code: "({ a: (a) = 1 } = b)", output: null, errors: 1 },
    { code: 'import { type A as A } from "m"', filename: "a.ts", output: 'import { type A } from "m"', errors: 1 },
  ],
});
