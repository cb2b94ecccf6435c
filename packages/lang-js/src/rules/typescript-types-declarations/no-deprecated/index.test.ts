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
      errors: ["`old` is deprecated: Use `now`."],
    },
    {
      code: 'export { old } from "./api";',
      files: { "api.ts": "/** @deprecated */ export const old = 1;" },
      errors: ["`old` is deprecated."],
    },
    { code: 'document.createElement("marquee");', errors: 1 },
  ],
});
