import { typedTester } from "../../../types/test-support/typed-tester.js";
import rule from "./index.js";

typedTester.run("no-deprecated", rule, {
  valid: [
    'document.createElement("p"); const make = document.createElement;',
    { code: 'import { old } from "./api";', files: { "api.ts": "/** @deprecated */ export const old = 1;" } },
  ],
  invalid: [
    {
      code: 'import { old } from "./api"; const all = { old };',
      files: { "api.ts": "const now = 1;\nexport {\n/** @deprecated Use `now`. */\nnow as old };" },
      errors: ["Find a replacement for `old`. Its `@deprecated` tag says: Use `now`."],
    },
    {
      code: 'export { old } from "./api";',
      files: { "api.ts": "/** @deprecated */ export const old = 1;" },
      errors: ["Find a replacement for `old`, which has a `@deprecated` tag."],
    },
    { code: 'document.createElement("marquee");', errors: 1 },
  ],
});
