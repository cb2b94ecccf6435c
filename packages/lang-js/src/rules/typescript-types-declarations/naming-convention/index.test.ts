import { typedTester } from "../../../types/test-support/typed-tester.js";
import rule from "./index.js";

typedTester.run("naming-convention", rule, {
  valid: [
    {
      code: "const spare = 1; export const LIMIT = 2;",
      options: [
        { selector: "variable", modifiers: ["const", "global"], format: ["UPPER_CASE"] },
        { selector: "variable", modifiers: ["unused"], format: null },
      ],
    },
    {
      code: "const done = 1, isOpen = true;",
      options: [{ selector: "variable", types: ["boolean"], prefix: ["is"], format: ["PascalCase"] }],
    },
  ],
  invalid: [
    {
      code: "import * as node_fs from 'fs';",
      errors: ["Rename `node_fs`. In this project, such import names must be in `camelCase` or `PascalCase`."],
    },
    {
      code: "class Job { private id = 1; name = 2 }",
      options: [{ selector: "memberLike", modifiers: ["private"], leadingUnderscore: "require", format: null }],
      errors: ["Rename `id`. In this project, such class property names must start with `_`."],
    },
  ],
});
