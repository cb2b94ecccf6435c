import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./no-use-before-define.js";

new RuleTester({ language: js }).run("no-use-before-define", rule, {
  valid: [
    "const a = (async () => a)(), b = (function* () { b; })(), c = (() => () => c)();",
    "var C = 1; (class C extends (f = () => C, Base) {});",
    "(class C extends (f = () => C, Base) {}); var C = 1;",
    "class K { static self = K; m() { K; } }",
    { code: "const f = () => n; let n;", options: [{ variables: false }] },
    { code: "export { n }; let n;", options: [{ allowNamedExports: true }] },
    { code: "class K implements I {} interface I {}", filename: "a.ts" },
    { code: "@register(K) class K {}", filename: "a.ts" },
  ],
  invalid: [
    { code: "const a = (() => a)();", errors: [{ column: 18 }] },
    { code: "(function () { a; })(); let a;", options: [{ variables: false }], errors: [{ column: 16 }] },
    { code: "(class C extends C {});", errors: [{ column: 18 }] },
    { code: "var C = 1; (class C extends C {});", errors: [{ column: 29 }] },
    { code: "for (const n of n);", errors: [{ column: 17 }] },
    { code: "class K { static m = n; } let n;", options: [{ variables: false }], errors: [{ column: 22 }] },
    { code: "export type { T }; type T = 1;", filename: "a.ts", errors: [{ column: 15 }] },
    {
      code: "let n: T; type T = 1;",
      filename: "a.ts",
      options: [{ ignoreTypeReferences: false }],
      errors: [{ column: 8 }],
    },
  ],
});
