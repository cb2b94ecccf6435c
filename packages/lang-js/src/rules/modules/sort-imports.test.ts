import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./sort-imports.js";

new RuleTester({ language: js }).run("sort-imports", rule, {
  valid: [
    {
      code: 'import z from "z";\n\nimport { a, B } from "a";',
      options: [{ allowSeparatedGroups: true, ignoreCase: true }],
    },
  ],
  invalid: [
    {
      code: 'import "b"; import a from "a";',
      options: [{ memberSyntaxSortOrder: ["single", "all", "multiple", "none"] }],
      errors: [{ column: 13 }],
    },
    {
      code: 'import { c, a, x as b } from "m";',
      output: 'import { a, x as b, c } from "m";',
      errors: [{ column: 13 }],
    },
    { code: 'import { b /* why */, a } from "m";', output: null, errors: [{ column: 23 }] },
  ],
});
