import { typedTester } from "../../../types/test-support/typed-tester.js";
import rule from "./index.js";

typedTester.run("naming-convention", rule, {
  valid: [
    {
      code: "const done = 1, isOpen = true;",
      options: [{ selector: "variable", types: ["boolean"], prefix: ["is"], format: ["PascalCase"] }],
    },
  ],
  invalid: [
    {
      code: "import * as node_fs from 'fs';",
      errors: ["The import name `node_fs` must be in `camelCase` or `PascalCase`."],
    },
    {
      code: "class Job { private id = 1; name = 2 }",
      options: [{ selector: "memberLike", modifiers: ["private"], leadingUnderscore: "require", format: null }],
      errors: ["The class property name `id` must start with `_`."],
    },
  ],
});
