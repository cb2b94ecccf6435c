import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./prefer-const.js";

new RuleTester({ language: js }).run("prefer-const", rule, {
  valid: [
    "let n; if (ok) n = 1;",
    "for (let n = 0; ; );",
    "let n; [n, box.size] = pair;",
    { code: "let [n, m] = pair; m++;", options: [{ destructuring: "all" }] },
    { code: "let n; const f = () => n; n = 1;", options: [{ ignoreReadBeforeAssign: true }] },
  ],
  invalid: [
    {
      code: "let n = 1; eval(text);",
      output: null,
      errors: [{ suggestions: [{ output: "const n = 1; eval(text);" }] }],
    },
    {
      code: "namespace N { export let n = 1; } N.n = 2;",
      filename: "a.ts",
      output: null,
      errors: [{ suggestions: [{ output: "namespace N { export const n = 1; } N.n = 2;" }] }],
    },
    { code: "let { n } = {}, m = 2;", errors: 2, output: "const { n } = {}, m = 2;" },
    { code: "let n = 1, m = 2;", errors: [{ column: 5 }, { column: 12 }], output: "const n = 1, m = 2;" },
    { code: "let { n } = box, m = 2;", errors: 2, output: "const { n } = box, m = 2;" },
    { code: "let n = 1, m;", errors: [{ column: 5 }] },
    { code: "let n; n = 1;", errors: [{ column: 8 }] },
    { code: "let [n, m] = pair; m++;", errors: [{ column: 6 }] },
    {
      code: 'let mode = "on"; use(mode === "off");',
      filename: "a.ts",
      output: null,
      errors: [{ suggestions: [{ output: 'const mode = "on"; use(mode === "off");' }] }],
    },
    {
      code: 'let mode: string = "on"; use(mode === "off");',
      filename: "a.ts",
      output: 'const mode: string = "on"; use(mode === "off");',
      errors: 1,
    },
  ],
});
